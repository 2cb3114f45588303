package org.alphorn.api.event;

import org.alphorn.api.model.Particle;

/** What an outgoing particle counts as, for cuts and scales. */
public enum Role {
  /** A gluon or light quark that makes one of the process's jets. */
  JET,
  /** A charm quark that the process names itself. */
  CHARM,
  BOTTOM,
  TOP,
  /** A charged lepton. */
  LEPTON,
  NEUTRINO,
  PHOTON,
  /** An on-shell W, Z or Higgs boson. */
  BOSON,
  /**
   * A quark or gluon from the decay of a top or a boson, which is not one of the process's jets.
   */
  DECAY_QUARK;

  /** Returns the code that {@link EventView#pdg} gives for a particle in this role. */
  public int pdgOf(Particle particle) {
    return this == JET || this == NEUTRINO || this == DECAY_QUARK ? 0 : particle.pdg();
  }
}
