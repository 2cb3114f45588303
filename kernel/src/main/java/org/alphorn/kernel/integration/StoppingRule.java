package org.alphorn.kernel.integration;

import org.alphorn.kernel.config.Goal;

/**
 * Says when the main run is done: it has its events, it has its precision, and its error rests on
 * enough trials to be trusted. The last cannot always be had, so it gets a limited number of
 * trials.
 *
 * @param goal that of this part of a farm
 * @param effectiveTrials how many the error should rest on
 * @param maxTrials those up to which the run goes on for that
 */
public record StoppingRule(Goal goal, double effectiveTrials, double maxTrials) {
  /** The error is then known to 7%, and the estimate's distribution is nearly symmetric. */
  private static final double EFFECTIVE_TRIALS = 50;

  /** In last iterations of the warm-up; all its iterations together are about four. */
  private static final double MAX_ITERATIONS = 8;

  /** For one of some parts, after a warm-up whose last iteration had so many trials. */
  public static StoppingRule of(Goal goal, int parts, double lastIteration) {
    return new StoppingRule(
        goal,
        EFFECTIVE_TRIALS / parts,
        goal.checksTails() ? MAX_ITERATIONS * lastIteration / parts : 0);
  }

  /** The part of the work that is done, as far as one can tell; 1 or more ends the run. */
  public double fraction(TrialSummary totals, long eventsInHand) {
    if (!(totals.crossSectionPb() > 0)) {
      return 0;
    }
    double precise = goal.precision() * totals.crossSectionPb() / totals.errorPb();
    double trusted =
        Math.max(totals.effectiveTrials() / effectiveTrials, (double) totals.trials() / maxTrials);
    double fraction = Math.min(precise * precise, trusted);
    return goal.events() == 0
        ? fraction
        : Math.min(fraction, (double) eventsInHand / (double) goal.events());
  }
}
