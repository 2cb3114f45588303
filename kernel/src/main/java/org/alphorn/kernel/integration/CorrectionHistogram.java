package org.alphorn.kernel.integration;

import org.alphorn.kernel.math.WeightHistogram;

/** How the candidates' exact factors are spread about their channels' typical ones. */
public final class CorrectionHistogram {
  /** What is stored. The count includes the corrections that are zero. */
  public record State(WeightHistogram.State factors, double count) {}

  private static final int RESOLUTION = 4;

  /** Those above zero. */
  private final WeightHistogram factors = new WeightHistogram(RESOLUTION);

  private double count;

  /** A wide spread, to stand until some are measured. */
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

  void add(double relativeFactor) {
    count++;
    if (relativeFactor > 0) {
      factors.add(relativeFactor);
    }
  }

  /** The exact weights that candidates with these weights will get. */
  public WeightHistogram applyTo(WeightHistogram weights) {
    var exact = new WeightHistogram(RESOLUTION);
    factors.forEach((factor, times) -> exact.add(weights, factor, times / count));
    return exact;
  }
}
