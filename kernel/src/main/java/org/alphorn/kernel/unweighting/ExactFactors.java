package org.alphorn.kernel.unweighting;

import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Encoder;

/** How the candidates' exact factors are spread about their channels' typical ones. */
public final class ExactFactors {
  private static final int RESOLUTION = 4;

  /** Those above zero. */
  private final WeightHistogram factors = new WeightHistogram(RESOLUTION);

  private double count;

  /** A wide spread, to stand until some are measured. */
  public static ExactFactors guess() {
    var guess = new ExactFactors();
    guess.add(0.5);
    guess.add(1.5);
    return guess;
  }

  public static ExactFactors read(Decoder in) {
    var stored = new ExactFactors();
    stored.factors.read(in);
    stored.count = in.number();
    return stored;
  }

  public void write(Encoder out) {
    factors.write(out);
    out.number(count);
  }

  public void add(ExactFactors other) {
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
