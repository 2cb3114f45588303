package org.alphorn.kernel.result;

import java.util.List;
import org.alphorn.kernel.histogram.Histogram;
import org.alphorn.kernel.integration.TrialSummary;

/**
 * What a run has to show beyond its figures.
 *
 * @param warmUp each iteration by itself, if the run had any
 * @param convergence the main run so far, at growing intervals
 * @param weights the spectrum of the candidates' weights, before the second unweighting
 */
public record Details(
    List<TrialSummary> warmUp,
    List<TrialSummary> convergence,
    List<WeightBin> weights,
    List<Histogram> histograms) {
  /** The part of the cross section that comes from weights in some range. */
  public record WeightBin(double fromPb, double toPb, double share) {}
}
