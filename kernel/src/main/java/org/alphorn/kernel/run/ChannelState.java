package org.alphorn.kernel.run;

import org.alphorn.kernel.channel.Channel;
import org.alphorn.kernel.grid.Grid;
import org.alphorn.kernel.unweighting.Survey;
import org.alphorn.kernel.unweighting.WorkUnit.Share;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * What the warm-up knows of a channel after an iteration.
 *
 * @param typicalFactor the mean ratio of exact to trial weight
 * @param survey of the last iteration, before the grid was adapted to it
 * @param spread the size of its weights that its share of the trials should follow
 * @param exactCost of an exact weight, in trials
 */
record ChannelState(
    int channel, Grid grid, double typicalFactor, Survey survey, double spread, double exactCost) {

  /** A rough count: the colour sum grows with the permutations of the colour lines. */
  static double exactCost(Channel channel) {
    return 4 + CombinatoricsUtils.factorial(channel.colourLines()) / 25.0;
  }

  double mean() {
    return survey.trials() > 0 ? typicalFactor * survey.norm(1) : 0;
  }

  /**
   * Its part of a unit that only integrates. Exact weights are so rare that they cost less than the
   * trials, and so frequent that they add little to the error.
   *
   * @param meanWeight what its mean weight would be if all trials of the unit added as much to the
   *     cross section; there are no candidates until that is known
   */
  Share integrating(int trials, double meanWeight) {
    double trialsPerCandidate = exactCost + 20 * Math.sqrt(exactCost);
    return sifting(
        trials, meanWeight > 0 ? trialsPerCandidate * meanWeight : Double.POSITIVE_INFINITY);
  }

  Share sifting(int trials, double threshold) {
    return new Share(channel, grid, trials, typicalFactor, threshold);
  }
}
