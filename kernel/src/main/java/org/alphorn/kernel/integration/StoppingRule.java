package org.alphorn.kernel.integration;

import org.alphorn.kernel.config.Goal;

/**
 * Says when the main run is done: it has its events, it has its precision, and its error rests on
 * enough trials to be trusted. The last cannot always be had, so it gets a limited number of
 * trials.
 *
 * @param goal the goal of this job, if the run is part of a farm
 * @param effectiveTrials how many effective trials the error should rest on
 * @param maxTrials the trials after which the run no longer waits for the effective trials
 */
public record StoppingRule(Goal goal, double effectiveTrials, double maxTrials) {
  /**
   * With this many effective trials, the error is known to 7%, and the estimate's distribution is
   * nearly symmetric.
   */
  private static final double EFFECTIVE_TRIALS = 50;

  /**
   * The limit on the trials, as a multiple of the warm-up's last iteration. The whole warm-up has
   * about four times that iteration's trials.
   */
  private static final double MAX_TRIALS_OVER_LAST_ITERATION = 8;

  /** Returns the rule for one job of a farm, given the trials of the warm-up's last iteration. */
  public static StoppingRule of(Goal goal, int jobs, double lastIterationTrials) {
    return new StoppingRule(
        goal,
        EFFECTIVE_TRIALS / jobs,
        goal.checksTails() ? MAX_TRIALS_OVER_LAST_ITERATION * lastIterationTrials / jobs : 0);
  }

  /**
   * Returns the fraction of the work that is done, as far as one can tell; 1 or more ends the run.
   */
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
