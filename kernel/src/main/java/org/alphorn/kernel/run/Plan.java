package org.alphorn.kernel.run;

import java.util.Arrays;
import java.util.List;
import org.alphorn.kernel.unweighting.WeightHistogram;
import org.alphorn.kernel.unweighting.WorkUnit;
import org.alphorn.kernel.unweighting.WorkUnit.Share;

/**
 * The make-up of every unit of the main run. Each gives all channels a fixed number of trials, so
 * each is a fair sample by itself, and weights of different channels compare directly.
 *
 * @param leastKey the lowest maximum weight that the run can end with
 * @param expectedTrials how many the goal will take, roughly
 */
record Plan(List<Share> shares, double leastKey, double expectedTrials) {
  private static final int LEAST_UNIT = 1 << 16;
  private static final int LARGEST_UNIT = 1 << 20;
  private static final int MEAN_SHARE = 1024;
  private static final int LEAST_MEAN_SHARE = 128;
  private static final int LEAST_SHARE = 8;

  /** No channel gets less than this part of the mean share. */
  private static final double LEAST_PART = 0.125;

  private static final double SHARE_POWER = 0.9;

  /**
   * The first unweighting is against this part of the expected maximum weight, which leaves room
   * for the exact factor and for a maximum that turns out lower.
   */
  private static final double HEADROOM = 0.25;

  static Plan of(List<ChannelState> channels, Goal goal) {
    int unitSize = Math.max(LEAST_UNIT, Math.min(LARGEST_UNIT, MEAN_SHARE * channels.size()));
    unitSize = Math.max(unitSize, LEAST_MEAN_SHARE * channels.size());
    int[] trials = allot(channels, unitSize, SHARE_POWER);
    var weights = new WeightHistogram(4);
    double crossSection = 0;
    double variance = 0;
    double exactCost = 0;
    for (ChannelState state : channels) {
      double factor = state.typicalFactor();
      int count = trials[state.channel()];
      double rms = factor * state.survey().norm(2);
      crossSection += state.mean();
      exactCost += state.mean() * state.exactCost();
      variance += rms * rms / count;
      weights.add(state.survey().largeWeights(), factor / count, count / state.survey().trials());
    }
    double error = goal.precision() * crossSection;
    double units = variance / (error * error);
    if (goal.events() == 0) {
      double perTrial = crossSection / unitSize;
      var shares =
          channels.stream()
              .map(
                  each ->
                      each.integrating(trials[each.channel()], perTrial * trials[each.channel()]))
              .toList();
      return new Plan(shares, Double.POSITIVE_INFINITY, units * unitSize);
    }
    double maximum = weights.edgeWithExcess(goal.overweightLimit() * crossSection);
    // Where exact weights are dear, it pays to keep them to about twice the cost of the trials.
    double level = Math.max(HEADROOM * maximum, exactCost / (2 * unitSize));
    // A power of two is an edge of every histogram of weights.
    double threshold = Math.scalb(1.0, Math.getExponent(level * Math.sqrt(2)));
    var shares =
        channels.stream()
            .map(each -> each.sifting(trials[each.channel()], threshold * trials[each.channel()]))
            .toList();
    // A run that is longer than the survey meets larger weights than the survey did.
    double surveyed = channels.stream().mapToDouble(each -> each.survey().trials()).sum();
    double settled =
        Math.min((double) goal.events(), 1 / goal.overweightLimit()) * maximum / crossSection;
    double growth = Math.sqrt(Math.max(1, settled * unitSize / surveyed));
    units = Math.max(units, growth * goal.events() * maximum / crossSection);
    return new Plan(shares, threshold, units * unitSize);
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

  WorkUnit unit(long seed, long number) {
    return new WorkUnit(seed, WorkUnit.MAIN_RUN, number, shares, leastKey);
  }
}
