package org.alphorn.kernel.warmup;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.alphorn.kernel.setup.Goal;
import org.alphorn.kernel.unweighting.WorkUnit;
import org.alphorn.kernel.unweighting.WorkUnit.Share;

/**
 * The make-up of every unit of the main run. Each gives all channels a fixed number of trials, so
 * each is a fair sample by itself, and weights of different channels compare directly.
 *
 * @param leastKey the lowest maximum weight that the run can end with
 */
public record Plan(List<Share> shares, double leastKey) {
  private static final int LEAST_UNIT = 1 << 16;
  private static final int LARGEST_UNIT = 1 << 20;
  private static final int MEAN_SHARE = 1024;
  private static final int LEAST_MEAN_SHARE = 128;
  private static final int LEAST_SHARE = 8;

  /** No channel gets less than this part of the mean share. */
  private static final double LEAST_PART = 0.125;

  private static final double SHARE_POWER = 0.9;

  public static Plan of(Findings findings, Goal goal) {
    if (findings.isEmpty()) {
      return new Plan(List.of(), Double.POSITIVE_INFINITY);
    }
    List<ChannelState> channels = findings.channels();
    int[] trials = allot(channels);
    var forecast = new Forecast(findings, trials, goal);
    if (goal.events() == 0) {
      double perTrial = forecast.crossSectionPerTrial();
      return new Plan(
          shares(
              channels,
              trials,
              each -> each.integratingThreshold(perTrial * trials[each.channel()])),
          Double.POSITIVE_INFINITY);
    }
    double threshold = forecast.cheapestThreshold();
    // A power of two is an edge of every histogram of weights.
    return new Plan(
        shares(channels, trials, each -> threshold * trials[each.channel()]),
        Math.scalb(1.0, Math.getExponent(threshold)));
  }

  /** How many trials the goal will take, roughly. */
  public static double expectedTrials(Findings findings, Goal goal) {
    return new Forecast(findings, allot(findings.channels()), goal).trials();
  }

  private static List<Share> shares(
      List<ChannelState> channels, int[] trials, ToDoubleFunction<ChannelState> threshold) {
    return channels.stream()
        .map(
            each -> each.share(trials[each.channel()], threshold.applyAsDouble(each), false, false))
        .toList();
  }

  private static int[] allot(List<ChannelState> channels) {
    int size = Math.max(LEAST_UNIT, Math.min(LARGEST_UNIT, MEAN_SHARE * channels.size()));
    return allot(channels, Math.max(size, LEAST_MEAN_SHARE * channels.size()), SHARE_POWER);
  }

  /**
   * Trials for each channel by a power of its spread. A power below 1 favours small channels, whose
   * rare large weights the warm-up has not seen.
   */
  static int[] allot(List<ChannelState> channels, double total, double power) {
    int least = Math.max(LEAST_SHARE, (int) (LEAST_PART * total / channels.size()));
    double[] parts =
        channels.stream().mapToDouble(each -> StrictMath.pow(each.spread(), power)).toArray();
    double sum = Arrays.stream(parts).sum();
    return Arrays.stream(parts)
        .mapToInt(
            part -> Math.max(least, (int) (total * (sum > 0 ? part / sum : 1.0 / parts.length))))
        .toArray();
  }

  /** The same trials, but with all candidates returned and the larger shares observed. */
  public Plan withAllWeights(int leastObserved) {
    return new Plan(
        shares.stream()
            .map(
                each ->
                    new Share(
                        each.channel(),
                        each.sampling(),
                        each.trials(),
                        each.typicalFactor(),
                        each.threshold(),
                        each.lessonThreshold(),
                        each.trials() >= leastObserved))
            .toList(),
        Double.MIN_NORMAL);
  }

  public boolean hasAllWeights() {
    return leastKey == Double.MIN_NORMAL;
  }

  /** The trials of a unit. Times this, a weight is in pb and its mean over all trials is σ. */
  public int trials() {
    return shares.stream().mapToInt(Share::trials).sum();
  }

  public WorkUnit unit(long seed, int round, long number) {
    return new WorkUnit(seed, round, number, shares, leastKey);
  }
}
