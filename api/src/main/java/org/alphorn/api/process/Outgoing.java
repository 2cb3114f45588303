package org.alphorn.api.process;

import java.util.List;
import org.alphorn.api.card.Setting;
import org.alphorn.api.model.Particle;

/** Something that a process produces besides its jets. */
public interface Outgoing {
  Particle particle();

  /** A particle on its mass shell, written to the event undecayed. */
  record Stable(Particle particle) implements Outgoing {}

  /**
   * A boson of any virtuality. The matrix element is that of the massless fermion pair, with every
   * diagram. Each event then gets the flavours of a decay channel of the chosen mode, and the cross
   * section is scaled by that channel's branching ratio over the pair's own.
   *
   * @param mode the card key that names a mode of a {@link org.alphorn.api.decay.Decayer}; its
   *     channels must have the couplings of the pair, up to a factor
   */
  record OffShell(Particle particle, Particle fermion, Particle antifermion, Setting<String> mode)
      implements Outgoing {
    public List<Particle> pair() {
      return List.of(fermion, antifermion);
    }
  }
}
