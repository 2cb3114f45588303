package org.alphorn.kernel.decay;

import static org.alphorn.api.model.Particle.DOWN;
import static org.alphorn.api.model.Particle.ELECTRON;
import static org.alphorn.api.model.Particle.UP;
import static org.alphorn.api.model.Particle.Z;

import java.util.List;
import org.alphorn.api.decay.DecayChannel;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.model.Fermions;

/**
 * The rate of a lepton pair with its masses over that of the massless pair of the matrix element,
 * summed over the pair's angles. With x = m²/s and couplings L and R to the two chiralities, it is
 * √λ (1 − (x₁ + x₂)/2 − (x₁ − x₂)²/2 + 3ρ √(x₁x₂)), where ρ = 2 Re(L R*) / (|L|² + |R|²). That is β
 * (3 − β²)/2 for a photon, β³ for an axial or scalar coupling, and (1 − x)² (1 + x/2) for a W.
 *
 * @param scalar whether the pair comes from a Higgs boson
 */
public record LeptonThreshold(PairMasses masses, boolean scalar, Parameters model) {
  /** Below this (m₁ + m₂)²/s, the factor is taken as 1. */
  private static final double NEGLIGIBLE = 1e-8;

  private static final List<Particle> QUARKS = List.of(UP, DOWN);

  /** Quarks get no factor: their branching ratios hold what is known of their masses. */
  public static LeptonThreshold of(DecayChannel channel, boolean scalar, Parameters model) {
    boolean quarks = channel.products().get(0).particle().isQuark();
    return new LeptonThreshold(
        quarks ? new PairMasses(0, 0) : PairMasses.of(channel), scalar, model);
  }

  public double factor(double massSquared) {
    if (masses.fitIn(NEGLIGIBLE * massSquared)) {
      return 1;
    } else if (!masses.fitIn(massSquared)) {
      return 0;
    }
    double first = masses.first() * masses.first() / massSquared;
    double second = masses.second() * masses.second() / massSquared;
    double mixed = masses.first() * masses.second() / massSquared;
    double flip = mixed == 0 ? 0 : 3 * mixed * (scalar ? -1 : chiralOverlap(massSquared));
    return masses.velocity(massSquared)
        * (1 - (first + second) / 2 - (first - second) * (first - second) / 2 + flip);
  }

  /**
   * ρ for a photon and a Z from equally many u and d quarks. The flavour matters only near the Z's
   * mass, and there changes the factor for τ pairs by less than 0.1%.
   */
  private double chiralOverlap(double massSquared) {
    double sinSquared = model.sinSquaredWeakAngle();
    double offShell = massSquared - model.mass(Z) * model.mass(Z);
    double massWidth = model.mass(Z) * model.width(Z);
    double left = Fermions.weakCharge(ELECTRON, -1, sinSquared);
    double right = Fermions.weakCharge(ELECTRON, 1, sinSquared);
    double overlap = 0;
    double squares = 0;
    for (Particle quark : QUARKS) {
      for (int chirality = -1; chirality <= 1; chirality += 2) {
        // Both terms are multiplied by the two propagators' denominators.
        double photon = -quark.chargeInThirds() / 3.0 * sinSquared * (1 - sinSquared);
        double z = Fermions.weakCharge(quark, chirality, sinSquared) * massSquared;
        double realLeft = photon * offShell + z * left;
        double realRight = photon * offShell + z * right;
        double imaginary = photon * massWidth;
        overlap += 2 * (realLeft * realRight + imaginary * imaginary);
        squares += realLeft * realLeft + realRight * realRight + 2 * imaginary * imaginary;
      }
    }
    return overlap / squares;
  }
}
