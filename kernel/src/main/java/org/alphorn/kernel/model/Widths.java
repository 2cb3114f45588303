package org.alphorn.kernel.model;

import static java.lang.Math.PI;
import static java.lang.Math.sqrt;
import static org.alphorn.api.model.Particle.HIGGS;
import static org.alphorn.api.model.Particle.W_PLUS;
import static org.alphorn.api.model.Particle.Z;

import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;

/** Two-body decay widths at tree level, with the masses of the matrix elements. */
public final class Widths {
  /** Three lepton doublets, and two quark doublets in three colours. */
  private static final int W_CHANNELS = 9;

  private final Parameters model;
  private final double gSquared;

  public Widths(Parameters model) {
    this.model = model;
    gSquared = 4 * PI * model.alphaEm() / model.sinSquaredWeakAngle();
  }

  /** The total width of a W, Z or Higgs boson. */
  public double total(Particle boson) {
    return switch (boson) {
      case W_PLUS, W_MINUS -> W_CHANNELS * wToLeptons();
      case Z -> Fermions.all().stream().mapToDouble(this::zToPair).sum();
      case HIGGS ->
          Fermions.all().stream().mapToDouble(each -> higgsToPair(each, model.mass(each))).sum()
              + higgsToBosons(W_PLUS)
              + higgsToBosons(Z) / 2;
      default -> throw new IllegalArgumentException("No width is known for " + boson);
    };
  }

  /** The top's width to a b quark and an on-shell W. */
  public double top() {
    double w = massRatioSquared(W_PLUS, Particle.TOP);
    double b = massRatioSquared(Particle.BOTTOM, Particle.TOP);
    double momentum = sqrt(w) + sqrt(b) < 1 ? sqrt((1 - w - b) * (1 - w - b) - 4 * w * b) : 0;
    return gSquared
        * model.mass(Particle.TOP)
        / (64 * PI * w)
        * momentum
        * ((1 - b) * (1 - b) + w * (1 + b) - 2 * w * w);
  }

  /** The W's width to the leptons of one family. */
  public double wToLeptons() {
    return gSquared * model.mass(W_PLUS) / (48 * PI);
  }

  public double zToPair(Particle fermion) {
    double sinSquared = model.sinSquaredWeakAngle();
    double left = Fermions.weakCharge(fermion, -1, sinSquared);
    double right = Fermions.weakCharge(fermion, 1, sinSquared);
    double r = massRatioSquared(fermion, Z);
    double couplings = (left * left + right * right) * (1 - r) + 6 * left * right * r;
    double unit = gSquared * model.mass(Z) / (24 * PI * (1 - sinSquared));
    return Fermions.colours(fermion) * unit * velocity(r) * couplings;
  }

  /** The Higgs boson's width to a pair of fermions of this mass, which also sets its coupling. */
  public double higgsToPair(Particle fermion, double mass) {
    double r = mass * mass / (model.mass(HIGGS) * model.mass(HIGGS));
    return Fermions.colours(fermion) * 2 * higgsUnit() * r * velocity(r) * (1 - 4 * r);
  }

  private double higgsToBosons(Particle boson) {
    double r = massRatioSquared(boson, HIGGS);
    return higgsUnit() * velocity(r) * (1 - 4 * r + 12 * r * r);
  }

  /** The width into W⁺W⁻, but for the factors of the W's mass over the Higgs boson's. */
  public double higgsUnit() {
    return gSquared * model.mass(HIGGS) * massRatioSquared(HIGGS, W_PLUS) / (64 * PI);
  }

  private double massRatioSquared(Particle product, Particle parent) {
    double ratio = model.mass(product) / model.mass(parent);
    return ratio * ratio;
  }

  /** The velocity of each product in the parent's rest frame; zero below threshold. */
  private static double velocity(double massRatioSquared) {
    return sqrt(Math.max(0, 1 - 4 * massRatioSquared));
  }
}
