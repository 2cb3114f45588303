package org.alphorn.kernel.unweighting;

import java.util.function.DoubleUnaryOperator;
import org.alphorn.kernel.candidate.WeightedEvent;
import org.alphorn.kernel.math.WeightHistogram;

/** Counts the weights and keys of candidates, and so the events that any maximum weight gives. */
public final class MaxWeightFinder {
  /** What is stored. */
  public record State(WeightHistogram.State weights, WeightHistogram.State keys) {}

  /**
   * The tail is fitted to this many of the largest weights. If more than these lie above the
   * maximum, no fit is needed.
   */
  private static final double TAIL_WEIGHTS = 100;

  /** The fit is not extrapolated to smaller overweight shares. */
  private static final double MIN_FITTED_SHARE = 1e-4;

  /** The fit is not extrapolated beyond this many times the largest weight. */
  private static final double REACH = 4;

  private final WeightHistogram weights = WeightHistogram.fine();
  private final WeightHistogram keys = WeightHistogram.fine();
  private final double minKey;

  private final boolean fitsTail;

  /**
   * Starts without candidates.
   *
   * @param minKey the lowest maximum weight to consider
   * @param fitsTail whether the overweight share is that expected of new points. A sample's own
   *     share is too low if few weights lie above the maximum, since that was chosen to fit them.
   */
  public MaxWeightFinder(double minKey, boolean fitsTail) {
    this.fitsTail = fitsTail;
    this.minKey = keys.edgeBelow(minKey);
  }

  public State state() {
    return new State(weights.state(), keys.state());
  }

  public void restore(State state) {
    weights.restore(state.weights());
    keys.restore(state.keys());
  }

  public void add(WeightedEvent event) {
    weights.add(event.weight());
    keys.add(event.key());
  }

  void addWeights(WeightHistogram more) {
    weights.add(more, 1, 1);
  }

  void addKey(double key) {
    keys.add(key);
  }

  /** The lowest maximum that leaves at most this fraction of all weight above it. */
  public double maximumFor(double overweightLimit) {
    double maximum = Math.max(minKey, weights.edgeWithExcess(overweightLimit * weights.sum()));
    double allowed = Math.max(overweightLimit, MIN_FITTED_SHARE) * weights.sum();
    DoubleUnaryOperator fitted = fittedExcess();
    while (fitted.applyAsDouble(maximum) > allowed) {
      maximum = weights.edgeAbove(maximum);
    }
    return maximum;
  }

  /** The highest maximum that gives a number of events, or the lowest allowed if none does. */
  double maximumGiving(long events) {
    return Math.max(minKey, keys.edgeWithAbove((double) events));
  }

  public long eventsAt(double maximum) {
    return (long) keys.countFrom(maximum);
  }

  /** The weight expected above a maximum, as a fraction of all weight. */
  public double overweightShare(double maximum) {
    return shareOf(Math.max(fittedExcess().applyAsDouble(maximum), weights.excessOver(maximum)));
  }

  /** The overweight share of this sample's own weights, without the fitted tail. */
  double ownOverweightShare(double maximum) {
    return shareOf(weights.excessOver(maximum));
  }

  /** The weight that a new sample of this size is expected to have above a maximum. */
  private DoubleUnaryOperator fittedExcess() {
    if (!fitsTail) {
      return maximum -> 0;
    }
    var tail = ParetoTail.of(weights, TAIL_WEIGHTS);
    double beyondReach = tail.excessOver(REACH * weights.edgeWithAbove(1));
    return maximum -> tail.excessOver(maximum) - beyondReach;
  }

  private double shareOf(double weight) {
    return weight > 0 ? weight / weights.sum() : 0;
  }
}
