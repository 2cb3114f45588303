package org.alphorn.kernel.result;

import java.util.List;

/**
 * What one of the paper's three steps yields besides its files of grids and events.
 *
 * @param maxWeights maximum weights to choose from, if it stored weighted events
 */
public record StepResult(RunResult result, List<MaxWeightOption> maxWeights) {
  /** A maximum weight, the part of the cross section above it, and the events that it gives. */
  public record MaxWeightOption(double maxWeightPb, double overweightShare, long events) {}
}
