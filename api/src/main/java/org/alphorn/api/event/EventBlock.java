package org.alphorn.api.event;

/**
 * The outgoing particles of a block of phase-space points, in the laboratory frame. Each column has
 * one entry for each point, and may be longer than {@link #size}. Columns belong to the block: read
 * them during the call, and neither change nor keep them.
 *
 * <p>The order of the particles carries no meaning; select them by role.
 */
public interface EventBlock extends Momenta {

  /** The number of outgoing particles in each point. */
  int particles();

  Role role(int particle);

  /** The PDG code of a particle, with the conventions of {@link EventView#pdg}. */
  int pdg(int particle);

  double[] pt(int particle);

  /** Pseudorapidity. */
  double[] eta(int particle);

  /** Azimuth, from −π to π. */
  double[] phi(int particle);

  /** Returns a view of one point. The view is reused, and is valid only until the next call. */
  EventView event(int index);
}
