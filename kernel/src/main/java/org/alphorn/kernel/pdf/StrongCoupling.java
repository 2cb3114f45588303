package org.alphorn.kernel.pdf;

import java.util.Arrays;
import org.alphorn.api.phasespace.ColumnMath;

/** α_s as a function of the scale. */
public interface StrongCoupling {
  /** The minimum Q that a run may use. */
  default double minScale() {
    return 1;
  }

  /** α_s at a scale Q of at least {@link #minScale}. */
  double at(double scale);

  /** α_s at any scale: below {@link #minScale} it keeps its value there. */
  default double frozen(double scale) {
    return at(Math.max(scale, minScale()));
  }

  /** α_s for the first {@code size} values of ln(Q²/GeV²). The three columns must be distinct. */
  void evaluate(
      double[] logScaleSquared, double[] alphaS, int size, double[] scratch, ColumnMath math);

  /** A coupling that does not run. */
  record Fixed(double value) implements StrongCoupling {
    @Override
    public double at(double scale) {
      return value;
    }

    @Override
    public void evaluate(
        double[] logScaleSquared, double[] alphaS, int size, double[] scratch, ColumnMath math) {
      Arrays.fill(alphaS, 0, size, value);
    }
  }
}
