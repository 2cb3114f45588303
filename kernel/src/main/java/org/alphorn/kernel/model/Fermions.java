package org.alphorn.kernel.model;

import static org.alphorn.api.model.Particle.BOTTOM;
import static org.alphorn.api.model.Particle.CHARM;
import static org.alphorn.api.model.Particle.DOWN;
import static org.alphorn.api.model.Particle.ELECTRON;
import static org.alphorn.api.model.Particle.MUON;
import static org.alphorn.api.model.Particle.NU_E;
import static org.alphorn.api.model.Particle.NU_MU;
import static org.alphorn.api.model.Particle.NU_TAU;
import static org.alphorn.api.model.Particle.STRANGE;
import static org.alphorn.api.model.Particle.TAU;
import static org.alphorn.api.model.Particle.TOP;
import static org.alphorn.api.model.Particle.UP;

import java.util.List;
import java.util.stream.Stream;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;

/** The fermions' weak quantum numbers. */
public final class Fermions {
  /** The left-handed fermions of one weak doublet, without mixing. */
  public record Doublet(Particle up, Particle down) {}

  private Fermions() {}

  public static List<Doublet> doublets() {
    return List.of(
        new Doublet(UP, DOWN),
        new Doublet(CHARM, STRANGE),
        new Doublet(TOP, BOTTOM),
        new Doublet(NU_E, ELECTRON),
        new Doublet(NU_MU, MUON),
        new Doublet(NU_TAU, TAU));
  }

  /** All fermions, without their antiparticles. */
  public static List<Particle> all() {
    return doublets().stream().flatMap(pair -> Stream.of(pair.up(), pair.down())).toList();
  }

  /** T₃ − Q sin²θ for chirality −1 (left) or +1 (right): the coupling to the Z over g / cos θ. */
  public static double weakCharge(Particle fermion, int chirality, double sinSquared) {
    double isospin = chirality > 0 ? 0 : fermion.pdg() % 2 == 0 ? 0.5 : -0.5;
    return isospin - fermion.chargeInThirds() / 3.0 * sinSquared;
  }

  public static int colours(Particle fermion) {
    return fermion.isQuark() ? StandardModel.COLOURS : 1;
  }

  /** The mass in events. Showers expect it, though the matrix elements may neglect it. */
  public static double eventMass(Particle fermion, Parameters model) {
    return switch (fermion) {
      case ELECTRON -> 0.000511;
      case MUON -> 0.10566;
      case TAU -> 1.777;
      case CHARM -> 1.5;
      default -> model.mass(fermion);
    };
  }
}
