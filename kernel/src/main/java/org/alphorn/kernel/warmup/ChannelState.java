package org.alphorn.kernel.warmup;

import org.alphorn.kernel.channel.Channel;
import org.alphorn.kernel.grid.Grid;
import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Encoder;
import org.alphorn.kernel.trial.Sampling;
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
public record ChannelState(
    int channel,
    Sampling sampling,
    double typicalFactor,
    Survey survey,
    double spread,
    double exactCost) {

  /** A point with so many times the mean weight is sure to become a lesson for the network. */
  private static final double LESSON_WEIGHT = 2.5;

  /** A rough count: the colour sum grows with the permutations of the colour lines. */
  static double exactCost(Channel channel) {
    return 2 + CombinatoricsUtils.factorial(channel.colourLines()) / 100.0;
  }

  static ChannelState read(Decoder in) {
    return new ChannelState(
        in.integer(), Sampling.read(in), in.number(), Survey.read(in), in.number(), in.number());
  }

  void write(Encoder out) {
    out.integer(channel);
    sampling.write(out);
    out.number(typicalFactor);
    survey.write(out);
    out.number(spread);
    out.number(exactCost);
  }

  public ChannelState with(Grid grid) {
    return new ChannelState(
        channel, new Sampling(grid, sampling.network()), typicalFactor, survey, spread, exactCost);
  }

  double mean() {
    return survey.trials() > 0 ? typicalFactor * survey.norm(1) : 0;
  }

  /**
   * Its threshold in a unit that only integrates. Exact weights are so rare that they cost less
   * than the trials, and so frequent that they add little to the error.
   *
   * @param meanWeight what its mean weight would be if all trials of the unit added as much to the
   *     cross section; there are no candidates until that is known
   */
  double integratingThreshold(double meanWeight) {
    double trialsPerCandidate = exactCost + 20 * Math.sqrt(exactCost);
    return meanWeight > 0 ? trialsPerCandidate * meanWeight : Double.POSITIVE_INFINITY;
  }

  Share share(int trials, double threshold, boolean observed, boolean teaches) {
    double lessonThreshold =
        teaches && mean() > 0 ? LESSON_WEIGHT * mean() : Double.POSITIVE_INFINITY;
    return new Share(
        channel, sampling, trials, typicalFactor, threshold, lessonThreshold, observed);
  }
}
