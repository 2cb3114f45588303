package org.alphorn.kernel.model;

import org.apache.commons.math3.complex.Complex;

/**
 * The one-loop form factors of a Higgs boson with two gluons or photons, or with a Z and a photon
 * (Djouadi, Phys. Rept. 457 (2008) 1, section 2.3). With m the mass in the loop, τ is 4m²/mH² and λ
 * is 4m²/mZ².
 */
final class HiggsLoops {
  private HiggsLoops() {}

  /** A fermion's loop with two massless bosons; 4/3 for a heavy fermion. */
  static Complex fermion(double tau) {
    return f(tau).multiply(1 - tau).add(1).multiply(2 * tau);
  }

  /** The W's loop with two photons; −7 for a heavy W. */
  static Complex w(double tau) {
    return f(tau).multiply(3 * tau * (2 - tau)).add(2 + 3 * tau).negate();
  }

  static Complex fermionWithZ(double tau, double lambda) {
    return first(tau, lambda).subtract(second(tau, lambda));
  }

  static Complex wWithZ(double tau, double lambda, double sinSquared) {
    double tanSquared = sinSquared / (1 - sinSquared);
    return second(tau, lambda)
        .multiply(4 * (3 - tanSquared))
        .add(first(tau, lambda).multiply((1 + 2 / tau) * tanSquared - (5 + 2 / tau)))
        .multiply(Math.sqrt(1 - sinSquared));
  }

  private static Complex first(double tau, double lambda) {
    double ratio = tau * lambda / (tau - lambda);
    return f(tau)
        .subtract(f(lambda))
        .multiply(ratio * ratio / 2)
        .add(g(tau).subtract(g(lambda)).multiply(ratio * tau / (tau - lambda)))
        .add(ratio / 2);
  }

  private static Complex second(double tau, double lambda) {
    return f(tau).subtract(f(lambda)).multiply(-tau * lambda / (2 * (tau - lambda)));
  }

  private static Complex f(double tau) {
    return angle(tau).multiply(angle(tau));
  }

  private static Complex g(double tau) {
    double root = Math.sqrt(Math.abs(tau - 1));
    return angle(tau).multiply(tau >= 1 ? new Complex(root) : new Complex(0, -root));
  }

  /** arcsin(1/√τ), continued beyond the threshold of the pair in the loop. */
  private static Complex angle(double tau) {
    if (tau >= 1) {
      return new Complex(StrictMath.asin(1 / Math.sqrt(tau)));
    }
    return new Complex(Math.PI / 2, StrictMath.log((1 + Math.sqrt(1 - tau)) / Math.sqrt(tau)));
  }
}
