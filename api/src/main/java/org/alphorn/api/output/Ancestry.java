package org.alphorn.api.output;

import java.util.List;
import org.alphorn.api.model.Particle;

/**
 * A final particle, and the decays that lead to it.
 *
 * @param ancestors the particle's parent, then its grandparent and so on; none if the collision
 *     itself produces the particle
 */
public record Ancestry(Particle particle, List<Particle> ancestors) {
  public Ancestry {
    ancestors = List.copyOf(ancestors);
  }

  /**
   * Whether the collision itself produces the particle, and leaves any decay of it to the shower.
   */
  public boolean isProduced() {
    return ancestors.isEmpty();
  }

  /** Whether the particle is the given one or its antiparticle. */
  public boolean is(Particle other) {
    return particle == other || particle == other.anti();
  }

  public boolean hasParent(Particle parent) {
    return ancestors.indexOf(parent) == 0;
  }
}
