package org.alphorn.kernel.subprocess;

import org.alphorn.api.event.Role;
import org.alphorn.api.model.Particle;

/**
 * What cuts can know of a particle besides its momentum; see {@link
 * org.alphorn.api.event.EventView}.
 */
public record Species(Role role, int pdg) {
  public static final Species JET = new Species(Role.JET, 0);

  public static Species of(Role role, Particle particle) {
    return new Species(role, role.pdgOf(particle));
  }

  /** The species of a particle that the process names itself. */
  public static Species declared(Particle particle) {
    return of(FinalState.roleOf(particle), particle);
  }

  public static Species ofDecayProduct(Particle particle) {
    return of(FinalState.roleOfDecayProduct(particle), particle);
  }
}
