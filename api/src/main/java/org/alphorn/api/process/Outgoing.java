package org.alphorn.api.process;

import java.util.List;
import org.alphorn.api.model.Particle;

/** Something that a process produces besides its jets: one of the records here. */
public interface Outgoing {
  Particle particle();

  /**
   * Returns a {@link Stable} particle for the mode "none", and otherwise a {@link Decaying} one.
   */
  static Outgoing onShell(Particle particle, Mode mode) {
    return mode.name().equalsIgnoreCase("none")
        ? new Stable(particle)
        : new Decaying(particle, mode);
  }

  /**
   * A mode of a {@link org.alphorn.api.decay.Decayer}.
   *
   * @param key the card key that chose it, for messages
   */
  record Mode(String key, String name) {}

  /** A particle on its mass shell, written to the event undecayed. */
  record Stable(Particle particle) implements Outgoing {}

  /**
   * A top quark, W, Z or Higgs boson on its mass shell, decayed with its spin correlations. The
   * cross section includes the branching ratio; where equal particles have different modes, every
   * way to assign those counts, so such modes must exclude each other.
   */
  record Decaying(Particle particle, Mode mode) implements Outgoing {}

  /**
   * A massive quark in place of one of the jets. It counts as a light quark towards {@code
   * maxLightQuarkPairs}, but cuts and scales see it in the role of its flavour.
   */
  record ForJet(Particle particle) implements Outgoing {}

  /**
   * A boson of any virtuality. The matrix element is that of the massless fermion pair, with every
   * diagram. Each event then gets the flavours of a decay channel of the chosen mode, and the cross
   * section is scaled by that channel's branching ratio over the pair's own. The channels must have
   * the couplings of the pair, up to a factor.
   */
  record OffShell(Particle particle, Particle fermion, Particle antifermion, Mode mode)
      implements Outgoing {
    public List<Particle> pair() {
      return List.of(fermion, antifermion);
    }
  }
}
