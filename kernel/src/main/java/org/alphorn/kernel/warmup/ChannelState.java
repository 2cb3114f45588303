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
 * @param meanCorrection the mean correction of its candidates
 * @param moments those of its trial weights in the last iteration, before the grid was adapted to
 *     them
 * @param spread the size of its weights, which decides how many trials it gets
 * @param fullColourCost the cost of one full-colour weight, in trials
 */
public record ChannelState(
    int channel,
    Sampling sampling,
    double meanCorrection,
    WeightMoments moments,
    double spread,
    double fullColourCost) {

  /** A trial with this many times the mean weight is sure to enter the network's training set. */
  private static final double TRAINING_WEIGHT = 2.5;

  /**
   * Estimates the cost of a full-colour weight, in trials: the colour sum grows with the
   * permutations of the colour lines.
   */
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
   * Returns the threshold of the first unweighting in a unit that only integrates. It makes
   * candidates so rare that their full-colour weights cost less than the trials, and so frequent
   * that they add little to the error.
   *
   * @param meanWeight the mean weight that this channel would have if all trials of the unit added
   *     equally to the cross section; there are no candidates until that is known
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
