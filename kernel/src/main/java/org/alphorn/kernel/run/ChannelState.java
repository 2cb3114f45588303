package org.alphorn.kernel.run;

import java.util.List;
import org.alphorn.kernel.grid.Grid;
import org.alphorn.kernel.trial.Integrand;
import org.alphorn.kernel.unweighting.Survey;
import org.alphorn.kernel.unweighting.Tally;
import org.alphorn.kernel.unweighting.WorkUnit.Share;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * What the warm-up knows of a channel after an iteration.
 *
 * @param typicalFactor the mean ratio of exact to trial weight
 * @param candidates how many exact weights that rests on
 * @param survey of the last iteration, before the grid was adapted to it
 * @param spread the size of its weights that its share of the trials should follow
 * @param trialsPerCandidate for integration: it balances the exact weight's cost, which grows with
 *     the number of orderings, against the error of sampling it
 */
record ChannelState(
    int channel,
    Grid grid,
    double typicalFactor,
    long candidates,
    Survey survey,
    double spread,
    double trialsPerCandidate) {

  static ChannelState fresh(int channel, Integrand integrand, List<String> coordinates) {
    Grid grid = Grid.uniform(coordinates, integrand.helicityChoices());
    double orderings =
        (double) CombinatoricsUtils.factorial(integrand.channel().colouredLegs() - 2);
    return new ChannelState(channel, grid, 1, 0, new Survey(grid), 0, 10 * Math.sqrt(orderings));
  }

  /**
   * After another iteration.
   *
   * @param power of the weight whose mean the shares follow
   */
  ChannelState learning(Tally tally, Survey latest, Grid adapted, int power) {
    long seen = candidates + tally.candidates();
    double factor =
        typicalFactor * (1 + (tally.correction() - 1) * tally.candidates() / Math.max(1, seen));
    double size = factor * latest.norm(power);
    // The geometric mean with the earlier value tempers the effect of one large weight.
    double tempered = spread == 0 ? size : size == 0 ? spread / 2 : Math.sqrt(spread * size);
    return new ChannelState(channel, adapted, factor, seen, latest, tempered, trialsPerCandidate);
  }

  /** Its part of a unit that only integrates. There are no candidates until the mean is known. */
  Share integrating(int trials) {
    double mean = survey.trials() > 0 ? typicalFactor * survey.norm(1) : 0;
    return sifting(trials, mean > 0 ? trialsPerCandidate * mean : Double.POSITIVE_INFINITY);
  }

  Share sifting(int trials, double threshold) {
    return new Share(channel, grid, trials, typicalFactor, threshold);
  }
}
