package org.alphorn.kernel.result;

import java.util.ArrayList;
import java.util.List;
import org.alphorn.kernel.integration.TrialSummary;

/** The cross section of a main run at growing intervals, for the report. */
public final class Convergence {
  private static final double STEP = 1.15;

  private final List<TrialSummary> points;

  public Convergence(List<TrialSummary> earlier) {
    points = new ArrayList<>(earlier);
  }

  /** Keeps the totals of the run if it has grown enough since the last point. */
  public void add(TrialSummary totals) {
    long last = points.isEmpty() ? 0 : points.get(points.size() - 1).trials();
    if (totals.trials() > STEP * (double) last) {
      points.add(totals);
    }
  }

  public List<TrialSummary> points() {
    return List.copyOf(points);
  }
}
