package org.alphorn.kernel.warmup;

import org.alphorn.kernel.grid.Grid;
import org.alphorn.kernel.integration.WeightMoments;
import org.alphorn.kernel.integration.WorkUnit.ChannelQuota;
import org.alphorn.kernel.subprocess.ColourOrdering;
import org.alphorn.kernel.trial.Sampling;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * What the warm-up knows of a channel after an iteration.
 *
 * @param meanCorrection the mean ratio of exact to trial weight
 * @param moments of the last iteration, before the grid was adapted to it
 * @param spread the size of its weights that its share of the trials should follow
 * @param fullColourCost of an exact weight, in trials
 */
public record ChannelState(
    int channel,
    Sampling sampling,
    double meanCorrection,
    WeightMoments moments,
    double spread,
    double fullColourCost) {

  /** A point with so many times the mean weight is sure to become a lesson for the network. */
  private static final double TRAINING_WEIGHT = 2.5;

  /** A rough count: the colour sum grows with the permutations of the colour lines. */
  static double fullColourCost(ColourOrdering ordering) {
    return 2 + CombinatoricsUtils.factorial(ordering.colourLines()) / 100.0;
  }

  public ChannelState with(Grid grid) {
    return new ChannelState(
        channel,
        new Sampling(grid, sampling.network()),
        meanCorrection,
        moments,
        spread,
        fullColourCost);
  }

  double mean() {
    return moments.trials() > 0 ? meanCorrection * moments.powerMean(1) : 0;
  }

  /**
   * Its threshold in a unit that only integrates. Exact weights are so rare that they cost less
   * than the trials, and so frequent that they add little to the error.
   *
   * @param meanWeight what its mean weight would be if all trials of the unit added as much to the
   *     cross section; there are no candidates until that is known
   */
  double integratingThreshold(double meanWeight) {
    double trialsPerCandidate = fullColourCost + 20 * Math.sqrt(fullColourCost);
    return meanWeight > 0 ? trialsPerCandidate * meanWeight : Double.POSITIVE_INFINITY;
  }

  ChannelQuota quota(int trials, double threshold, boolean observed, boolean trains) {
    double trainingThreshold =
        trains && mean() > 0 ? TRAINING_WEIGHT * mean() : Double.POSITIVE_INFINITY;
    return new ChannelQuota(
        channel, sampling, trials, meanCorrection, threshold, trainingThreshold, observed);
  }
}
