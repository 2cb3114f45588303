package org.alphorn.kernel.unweighting;

import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Encoder;

/** Counts the weights and keys of candidates, and so the events that any maximum weight gives. */
public final class Census {
  /** Maximum weights lie less than 1% apart. */
  private static final int RESOLUTION = 7;

  private final WeightHistogram weights = emptyWeights();
  private final WeightHistogram keys = emptyWeights();
  private final double leastKey;

  /** Starts without candidates, for maximum weights from this one up. */
  public Census(double leastKey) {
    this.leastKey = keys.edgeBelow(leastKey);
  }

  /** With an edge at every maximum weight. */
  public static WeightHistogram emptyWeights() {
    return new WeightHistogram(RESOLUTION);
  }

  public void write(Encoder out) {
    weights.write(out);
    keys.write(out);
  }

  public void restore(Decoder in) {
    weights.read(in);
    keys.read(in);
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

  /** The lowest maximum that leaves at most this part of all weight above it. */
  public double maximumFor(double overweightLimit) {
    return Math.max(leastKey, weights.edgeWithExcess(overweightLimit * weights.sum()));
  }

  /** The highest maximum that gives so many events, or else the lowest of all. */
  double maximumGiving(long events) {
    return Math.max(leastKey, keys.edgeWithAbove((double) events));
  }

  public long eventsAt(double maximum) {
    return (long) keys.countFrom(maximum);
  }

  /** The weight above a maximum, as a part of all weight. */
  public double overweightShare(double maximum) {
    return weights.excessOver(maximum) / weights.sum();
  }
}
