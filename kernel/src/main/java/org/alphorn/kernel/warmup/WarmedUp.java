package org.alphorn.kernel.warmup;

import java.util.List;
import org.alphorn.kernel.integration.TrialSummary;

/**
 * The outcome of a run's first step.
 *
 * @param iterations what each iteration gave; none if the warm-up came from a file
 */
public record WarmedUp(AdaptedSampling sampling, List<TrialSummary> iterations) {
  public long trials() {
    return iterations.stream().mapToLong(TrialSummary::trials).sum();
  }
}
