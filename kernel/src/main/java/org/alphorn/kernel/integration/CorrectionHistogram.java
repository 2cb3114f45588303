package org.alphorn.kernel.integration;

import org.alphorn.kernel.math.WeightHistogram;

/**
 * The distribution of the candidates' corrections, each divided by its channel's mean correction.
 */
public final class CorrectionHistogram {
  /** What is stored. The count includes the corrections that are zero. */
  public record State(WeightHistogram.State factors, double count) {}

  private static final int RESOLUTION = 4;

  /** The corrections above zero. */
  private final WeightHistogram factors = new WeightHistogram(RESOLUTION);

  private double count;

  /** Returns a wide distribution, which serves until corrections have been measured. */
  public static CorrectionHistogram guess() {
    var guess = new CorrectionHistogram();
    guess.add(0.5);
    guess.add(1.5);
    return guess;
  }

  public static CorrectionHistogram of(State state) {
    var stored = new CorrectionHistogram();
    stored.factors.restore(state.factors());
    stored.count = state.count();
    return stored;
  }

  public State state() {
    return new State(factors.state(), count);
  }

  public void add(CorrectionHistogram other) {
    factors.add(other.factors, 1, 1);
    count += other.count;
  }

  void add(double relativeCorrection) {
    count++;
    if (relativeCorrection > 0) {
      factors.add(relativeCorrection);
    }
  }

  /**
   * Returns the distribution that these weights of candidates will have after their corrections.
   */
  public WeightHistogram applyTo(WeightHistogram weights) {
    var corrected = new WeightHistogram(RESOLUTION);
    factors.forEach((factor, times) -> corrected.add(weights, factor, times / count));
    return corrected;
  }
}
