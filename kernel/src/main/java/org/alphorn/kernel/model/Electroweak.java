package org.alphorn.kernel.model;

import static java.lang.Math.PI;
import static java.lang.Math.sqrt;

/** The three numbers that fix the gauge sector at tree level; g is the SU(2) coupling. */
public record Electroweak(double g, double wMass, double sinSquared) {
  /** The paper's {@code iewopt} 0. */
  static Electroweak fromAlphaFermiSin(double alphaEm, double fermiConstant, double sinSquared) {
    double g = sqrt(4 * PI * alphaEm / sinSquared);
    return new Electroweak(g, g / sqrt(4 * sqrt(2) * fermiConstant), sinSquared);
  }

  /** The paper's {@code iewopt} 1. */
  static Electroweak fromWMassFermiSin(double wMass, double fermiConstant, double sinSquared) {
    return new Electroweak(wMass * sqrt(4 * sqrt(2) * fermiConstant), wMass, sinSquared);
  }

  /** The paper's {@code iewopt} 2. */
  static Electroweak fromZMassAlphaSin(double zMass, double alphaEm, double sinSquared) {
    return new Electroweak(
        sqrt(4 * PI * alphaEm / sinSquared), zMass * sqrt(1 - sinSquared), sinSquared);
  }

  /** The paper's {@code iewopt} 3. */
  static Electroweak fromMassesFermi(double wMass, double zMass, double fermiConstant) {
    return fromWMassFermiSin(wMass, fermiConstant, 1 - wMass * wMass / (zMass * zMass));
  }

  public double sin() {
    return sqrt(sinSquared);
  }

  public double cos() {
    return sqrt(1 - sinSquared);
  }

  public double zMass() {
    return wMass / cos();
  }

  public double fermiConstant() {
    return g * g / (4 * sqrt(2) * wMass * wMass);
  }

  public double alphaEm() {
    return g * g * sinSquared / (4 * PI);
  }

  /** The Higgs field's vacuum value v, about 246 GeV. */
  public double vacuumValue() {
    return 2 * wMass / g;
  }
}
