package org.alphorn.kernel.warmup;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.alphorn.kernel.config.Goal;
import org.alphorn.kernel.integration.WorkUnit;
import org.alphorn.kernel.integration.WorkUnit.ChannelQuota;

/**
 * The quotas of every work unit of the main run. A unit gives each channel a fixed number of
 * trials, so it is a fair sample by itself, and weights of different channels compare directly.
 *
 * @param minKey the lowest maximum weight that the run can end with
 */
public record TrialAllocation(List<ChannelQuota> quotas, double minKey) {
  private static final int MIN_UNIT_TRIALS = 1 << 16;
  private static final int MAX_UNIT_TRIALS = 1 << 20;
  private static final int MEAN_QUOTA = 1024;
  private static final int MIN_MEAN_QUOTA = 128;
  private static final int MIN_QUOTA = 8;

  /** No channel gets less than this fraction of the mean quota. */
  private static final double MIN_FRACTION_OF_MEAN = 0.125;

  private static final double SPREAD_POWER = 0.9;

  public static TrialAllocation of(AdaptedSampling sampling, Goal goal) {
    if (sampling.isEmpty()) {
      return new TrialAllocation(List.of(), Double.POSITIVE_INFINITY);
    }
    List<ChannelState> channels = sampling.channels();
    int[] trials = allot(channels);
    var costs = new CostModel(sampling, trials, goal);
    if (goal.events() == 0) {
      double perTrial = costs.crossSectionPerTrial();
      return new TrialAllocation(
          quotas(
              channels,
              trials,
              each -> each.integratingThreshold(perTrial * trials[each.channel()])),
          Double.POSITIVE_INFINITY);
    }
    double threshold = costs.cheapestThreshold();
    // A power of two is an edge of every histogram of weights.
    return new TrialAllocation(
        quotas(channels, trials, each -> threshold * trials[each.channel()]),
        Math.scalb(1.0, Math.getExponent(threshold)));
  }

  /** How many trials the goal will take, roughly. */
  public static double expectedTrials(AdaptedSampling sampling, Goal goal) {
    return new CostModel(sampling, allot(sampling.channels()), goal).trials();
  }

  private static List<ChannelQuota> quotas(
      List<ChannelState> channels, int[] trials, ToDoubleFunction<ChannelState> threshold) {
    return channels.stream()
        .map(
            each -> each.quota(trials[each.channel()], threshold.applyAsDouble(each), false, false))
        .toList();
  }

  private static int[] allot(List<ChannelState> channels) {
    int size = Math.max(MIN_UNIT_TRIALS, Math.min(MAX_UNIT_TRIALS, MEAN_QUOTA * channels.size()));
    return allot(channels, Math.max(size, MIN_MEAN_QUOTA * channels.size()), SPREAD_POWER);
  }

  /**
   * Divides a total of trials among the channels, each in proportion to a power of its spread. A
   * power below 1 favours small channels, whose rare large weights the warm-up has not seen.
   */
  static int[] allot(List<ChannelState> channels, double total, double power) {
    int min = Math.max(MIN_QUOTA, (int) (MIN_FRACTION_OF_MEAN * total / channels.size()));
    double[] parts =
        channels.stream().mapToDouble(each -> StrictMath.pow(each.spread(), power)).toArray();
    double sum = Arrays.stream(parts).sum();
    return Arrays.stream(parts)
        .mapToInt(
            part -> Math.max(min, (int) (total * (sum > 0 ? part / sum : 1.0 / parts.length))))
        .toArray();
  }

  /**
   * Returns the same quotas, but the units return all their candidates.
   *
   * @param minObserved the trials from which a quota also collects training data
   */
  public TrialAllocation withAllWeights(int minObserved) {
    return new TrialAllocation(
        quotas.stream()
            .map(
                each ->
                    new ChannelQuota(
                        each.channel(),
                        each.sampling(),
                        each.trials(),
                        each.meanCorrection(),
                        each.threshold(),
                        each.trainingThreshold(),
                        each.trials() >= minObserved))
            .toList(),
        Double.MIN_NORMAL);
  }

  public boolean hasAllWeights() {
    return minKey == Double.MIN_NORMAL;
  }

  /**
   * Returns the trials of a unit. A candidate's weight times this number is in pb, and its mean
   * over all trials is σ.
   */
  public int trials() {
    return quotas.stream().mapToInt(ChannelQuota::trials).sum();
  }

  public WorkUnit unit(long seed, int round, long number) {
    return new WorkUnit(seed, round, number, quotas, minKey);
  }
}
