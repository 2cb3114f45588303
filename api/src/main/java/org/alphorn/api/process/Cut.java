package org.alphorn.api.process;

import java.util.Set;
import java.util.function.Predicate;
import org.alphorn.api.event.EventBlock;
import org.alphorn.api.event.EventView;
import org.alphorn.api.event.Role;

/**
 * A requirement on the final particles, in the laboratory frame. Phase space is generated inside
 * the limits of the records in {@link Cuts}; any other cut discards points afterwards.
 */
public interface Cut {
  /**
   * Returns the roles that this cut looks at. If they include one that decays can give (lepton,
   * neutrino, decay quark), the cut sees the decay products, and also the decayed tops and on-shell
   * bosons if it names their roles. Otherwise it sees the particles of the matrix element.
   */
  Set<Role> roles();

  /** Sets the weight of each point that fails to zero. */
  void apply(EventBlock block, double[] weight);

  /**
   * Whether exchanging the beams leaves the cut as it is, which halves the number of integration
   * channels.
   */
  default boolean isBeamSymmetric() {
    return false;
  }

  /** Returns this cut with the promise that it treats both beams alike. */
  default Cut beamSymmetric() {
    return new Cuts.Symmetric(this);
  }

  /**
   * Returns a cut that keeps the events that meet a condition on the particles with these roles.
   */
  static Cut keeping(Set<Role> roles, Predicate<EventView> condition) {
    return new Cut() {
      @Override
      public Set<Role> roles() {
        return roles;
      }

      @Override
      public void apply(EventBlock block, double[] weight) {
        for (int i = 0; i < block.size(); i++) {
          if (weight[i] != 0 && !condition.test(block.event(i))) {
            weight[i] = 0;
          }
        }
      }
    };
  }
}
