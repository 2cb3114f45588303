package org.alphorn.kernel.result;

import java.util.List;
import org.alphorn.kernel.histogram.EventSums;
import org.alphorn.kernel.integration.Estimate;
import org.alphorn.kernel.integration.TrialSummary;

/**
 * The outcome of a main run, before any event is written.
 *
 * @param eventSums the sums over the weighted events, if the run has measured them
 * @param eventsInHand how many unweighted events the candidates give
 * @param weightedEvents how many weighted events the run has stored or read back
 */
public record Sampled(
    TrialSums trials,
    List<TrialSummary> convergence,
    EventSums.State eventSums,
    long eventsInHand,
    long weightedEvents) {
  public Estimate estimate() {
    return trials.summary().estimate();
  }
}
