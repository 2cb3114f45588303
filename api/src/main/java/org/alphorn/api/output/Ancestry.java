package org.alphorn.api.output;

import java.util.List;
import org.alphorn.api.model.Particle;

/**
 * A final particle, and the decays that lead to it.
 *
 * @param ancestors its parent, then that one's parent; none if the collision itself produces it
 */
public record Ancestry(Particle particle, List<Particle> ancestors) {
  public Ancestry {
    ancestors = List.copyOf(ancestors);
  }

  /** Whether the collision itself produces it, and leaves any decay to the shower. */
  public boolean isProduced() {
    return ancestors.isEmpty();
  }

  /** Whether it is that particle or its antiparticle. */
  public boolean is(Particle other) {
    return particle == other || particle == other.anti();
  }

  public boolean hasParent(Particle parent) {
    return ancestors.indexOf(parent) == 0;
  }
}
