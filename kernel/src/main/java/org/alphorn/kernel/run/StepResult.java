package org.alphorn.kernel.run;

import java.util.List;
import org.alphorn.kernel.histogram.Histogram;

/**
 * What one of the paper's three steps yields besides its files of grids and events.
 *
 * @param warmUp its iterations, if the step had any
 * @param ceilings maximum weights to choose from, if it stored weighted events
 */
public record StepResult(
    RunResult result, List<Histogram> histograms, List<Iteration> warmUp, List<Ceiling> ceilings) {
  /** A maximum weight, the part of the cross section above it, and the events that it gives. */
  public record Ceiling(double maxWeightPb, double overweightShare, long events) {}
}
