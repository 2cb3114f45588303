package org.alphorn.kernel.pdf;

import org.alphorn.api.phasespace.ColumnMath;
import org.apache.commons.math3.util.FastMath;

/**
 * The strong coupling in ALPGEN's convention: α_s = 1/(bL) − b′ ln L/(bL)², with L = ln(Q²/Λ₅²) and
 * no second term at one loop. Five flavours are active above 4.5 GeV, four down to 1.5 GeV and
 * three below. Λ₅ is kept throughout, and a constant added to 1/α_s makes it continuous.
 *
 * @param lambda5 Λ for five flavours, at most 0.5 GeV
 * @param loops 1 or 2
 */
public record LambdaCoupling(double lambda5, int loops) implements StrongCoupling {
  private static final double LOG_BOTTOM_SQUARED = 2 * StrictMath.log(4.5);
  private static final double LOG_CHARM_SQUARED = 2 * StrictMath.log(1.5);

  public LambdaCoupling {
    if (!(lambda5 > 0 && lambda5 <= 0.5)) {
      throw new IllegalArgumentException(
          "Lambda5 is " + lambda5 + ", but must be above 0 and at most 0.5 GeV.");
    }
    if (loops != 1 && loops != 2) {
      throw new IllegalArgumentException("alpha_s runs at 1 or 2 loops, not " + loops + ".");
    }
  }

  /**
   * The minimum Q that a run may use: 1 GeV or 3 Λ₅, whichever is larger. From there up α_s falls
   * steadily and is below 1. The Landau pole, which the thresholds lift above Λ₅, lies lower.
   */
  @Override
  public double minScale() {
    return Math.max(1, 3 * lambda5);
  }

  @Override
  public double at(double scale) {
    double logScaleSquared = 2 * FastMath.log(scale);
    double l = logScaleSquared - logLambdaSquared();
    return matched(logScaleSquared, l, FastMath.log(l));
  }

  @Override
  public void evaluate(
      double[] logScaleSquared, double[] alphaS, int size, double[] scratch, ColumnMath math) {
    double logLambdaSquared = logLambdaSquared();
    for (int i = 0; i < size; i++) {
      alphaS[i] = logScaleSquared[i] - logLambdaSquared;
    }
    if (loops == 2) {
      math.log(alphaS, scratch, size);
    }
    for (int i = 0; i < size; i++) {
      alphaS[i] = matched(logScaleSquared[i], alphaS[i], scratch[i]);
    }
  }

  /** The one-loop coefficient b, normalised by d(1/α_s)/d ln Q² = b. */
  static double beta(int flavours) {
    return (33 - 2 * flavours) / (12 * Math.PI);
  }

  /** Scales below the bottom threshold are rare, so their constants are worked out on demand. */
  private double matched(double logScaleSquared, double l, double logL) {
    if (logScaleSquared >= LOG_BOTTOM_SQUARED) {
      return unmatched(5, l, logL);
    }
    double offset = jumpOfInverse(5, LOG_BOTTOM_SQUARED);
    if (logScaleSquared >= LOG_CHARM_SQUARED) {
      return 1 / (1 / unmatched(4, l, logL) + offset);
    }
    return 1 / (1 / unmatched(3, l, logL) + offset + jumpOfInverse(4, LOG_CHARM_SQUARED));
  }

  private double jumpOfInverse(int flavoursAbove, double logThresholdSquared) {
    double l = logThresholdSquared - logLambdaSquared();
    double logL = StrictMath.log(l);
    return 1 / unmatched(flavoursAbove, l, logL) - 1 / unmatched(flavoursAbove - 1, l, logL);
  }

  private double unmatched(int flavours, double l, double logL) {
    double oneLoop = 1 / (beta(flavours) * l);
    if (loops == 1) {
      return oneLoop;
    }
    double betaPrime = (153 - 19 * flavours) / (2 * Math.PI * (33 - 2 * flavours));
    return oneLoop * (1 - betaPrime * logL * oneLoop);
  }

  private double logLambdaSquared() {
    return 2 * FastMath.log(lambda5);
  }
}
