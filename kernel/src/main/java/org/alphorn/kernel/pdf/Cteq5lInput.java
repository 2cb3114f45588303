package org.alphorn.kernel.pdf;

import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;

/** The densities of CTEQ5L at the scale where its evolution starts. */
final class Cteq5lInput {
  static final double SCALE = 1;

  private static final InputForm UP_VALENCE = new InputForm(1.49344, 0.5, 3.3275, 6.78967, 1.1837);
  private static final InputForm DOWN_VALENCE =
      new InputForm(0.95028, 0.5, 4.3466, 7.42078, 1.36921);
  private static final InputForm GLUON = new InputForm(0.78971, -0.2361, 3.8775, 0.65169, 0.2887);

  /** ū + d̄. */
  private static final InputForm LIGHT_SEA = new InputForm(0.31124, -0.053, 7.0743, 4.55, 1);

  /** s = s̄, relative to ū + d̄. */
  private static final double STRANGE_SHARE = 0.2;

  private static final double ROOT_X_STEP = 0.05;
  private static final double LAST_ROOT_X = 0.95;

  /** ln(d̄/ū) against √x. */
  private static final PolynomialSplineFunction LOG_SEA_RATIO =
      splineOfLogarithm(
          1, 1.0382, 1.0756, 1.1179, 1.1735, 1.2565, 1.3893, 1.5987, 1.868, 2.0117, 1.8175, 1.4559,
          1.1464, 0.922, 0.7548, 0.62, 0.5025, 0.3936, 0.2884, 0.1839);

  /** x f = A₀ x^A₁ (1 − x)^A₂ (1 + A₃ x^A₄). */
  private record InputForm(double a0, double a1, double a2, double a3, double a4) {
    double at(double x) {
      return a0
          * StrictMath.pow(x, a1)
          * StrictMath.pow(1 - x, a2)
          * (1 + a3 * StrictMath.pow(x, a4));
    }
  }

  private Cteq5lInput() {}

  /** x f in the order of {@link PartonIndex}. */
  static double[] at(double x) {
    double sea = LIGHT_SEA.at(x);
    // The ratio is held beyond its last value, where the sea is below 10⁻⁶ of its size at small x.
    double ratio = StrictMath.exp(LOG_SEA_RATIO.value(Math.min(Math.sqrt(x), LAST_ROOT_X)));
    double antiUp = sea / (1 + ratio);
    double antiDown = sea - antiUp;

    double[] xf = new double[PartonIndex.COUNT];
    xf[PartonIndex.GLUON] = GLUON.at(x);
    xf[PartonIndex.index(1)] = antiDown + DOWN_VALENCE.at(x);
    xf[PartonIndex.index(-1)] = antiDown;
    xf[PartonIndex.index(2)] = antiUp + UP_VALENCE.at(x);
    xf[PartonIndex.index(-2)] = antiUp;
    xf[PartonIndex.index(3)] = STRANGE_SHARE * sea;
    xf[PartonIndex.index(-3)] = STRANGE_SHARE * sea;
    return xf;
  }

  private static PolynomialSplineFunction splineOfLogarithm(double... values) {
    double[] rootX = new double[values.length];
    double[] logarithms = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      rootX[i] = i * ROOT_X_STEP;
      logarithms[i] = StrictMath.log(values[i]);
    }
    return new SplineInterpolator().interpolate(rootX, logarithms);
  }
}
