package org.alphorn.kernel.model;

import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.ClassicalRungeKuttaIntegrator;

/**
 * The strong coupling and the b quark's MS-bar mass at one scale, run at four loops with five
 * flavours from the Particle Data Group's values. They serve the Higgs boson's decays, which should
 * not change with a card's parton densities.
 *
 * @param a α_s / π
 */
record RunningQcd(double a, double bottomMass) {
  private static final double Z_MASS = 91.188;
  static final double ALPHA_S_AT_Z = 0.118;

  /** The b quark's MS-bar mass at its own scale. */
  private static final double BOTTOM_MASS = 4.18;

  /** Ratios of MS-bar masses do not run. */
  private static final double BOTTOM_OVER_CHARM = 4.58;

  private static final double CHARM_OVER_STRANGE = 11.76;

  /** The step in ln μ². */
  private static final double STEP = 0.25;

  /** The derivatives of a and ln m with respect to ln μ². */
  private static final class Equations implements FirstOrderDifferentialEquations {
    @Override
    public int getDimension() {
      return 2;
    }

    @Override
    public void computeDerivatives(double logScaleSquared, double[] values, double[] slopes) {
      double a = values[0];
      slopes[0] = -a * a * (23.0 / 12 + a * (29.0 / 12 + a * (2.8267 + a * 18.852)));
      slopes[1] = -a * (1 + a * (3.5139 + a * (7.4199 + a * 11.034)));
    }
  }

  /** The values are frozen below the b quark's mass. */
  static RunningQcd at(double scale) {
    double[] there = fromZMass(Math.max(scale, BOTTOM_MASS));
    return new RunningQcd(
        there[0], BOTTOM_MASS * StrictMath.exp(there[1] - fromZMass(BOTTOM_MASS)[1]));
  }

  double charmMass() {
    return bottomMass / BOTTOM_OVER_CHARM;
  }

  double strangeMass() {
    return charmMass() / CHARM_OVER_STRANGE;
  }

  private static double[] fromZMass(double scale) {
    double[] values = {ALPHA_S_AT_Z / Math.PI, 0};
    double end = 2 * StrictMath.log(scale / Z_MASS);
    if (Math.abs(end) > 1e-9) {
      new ClassicalRungeKuttaIntegrator(STEP).integrate(new Equations(), 0, values, end, values);
    }
    return values;
  }
}
