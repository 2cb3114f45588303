package org.alphorn.kernel.integration;

import java.util.Collection;
import java.util.List;

/**
 * What some trials gave, such as those of one iteration of the warm-up.
 *
 * @param passed the trials within the cuts
 * @param effectiveTrials the trials that the error rests on; see {@link
 *     CrossSectionEstimator#effectiveTrials}
 */
public record TrialSummary(
    long trials, long passed, double crossSectionPb, double errorPb, double effectiveTrials) {
  public static TrialSummary of(Collection<CrossSectionEstimator> estimators) {
    Estimate estimate = Estimate.of(estimators);
    return new TrialSummary(
        estimators.stream().mapToLong(CrossSectionEstimator::trials).sum(),
        estimators.stream().mapToLong(CrossSectionEstimator::passed).sum(),
        estimate.value(),
        estimate.error(),
        CrossSectionEstimator.effectiveTrials(estimators));
  }

  public Estimate estimate() {
    return new Estimate(crossSectionPb, errorPb);
  }

  /** The trials that the error of some iterations rests on, if all their trials are pooled. */
  public static double effectiveTrials(List<TrialSummary> iterations) {
    double second = 0;
    double fourth = 0;
    for (TrialSummary each : iterations) {
      double squares = StrictMath.pow((double) each.trials * each.errorPb, 2);
      second += squares;
      fourth += squares * squares / each.effectiveTrials;
    }
    return fourth > 0 ? second * second / fourth : Double.POSITIVE_INFINITY;
  }
}
