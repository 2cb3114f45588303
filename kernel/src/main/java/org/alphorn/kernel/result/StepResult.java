package org.alphorn.kernel.result;

import java.util.List;

/**
 * What one of the paper's three steps yields besides its files of grids and events.
 *
 * @param ceilings maximum weights to choose from, if it stored weighted events
 */
public record StepResult(RunResult result, List<Ceiling> ceilings) {
  /** A maximum weight, the part of the cross section above it, and the events that it gives. */
  public record Ceiling(double maxWeightPb, double overweightShare, long events) {}
}
