package org.alphorn.api.phasespace;

import org.alphorn.api.Plugin;
import org.alphorn.api.card.RunCard;

/**
 * A way to lay out phase space, selected by the card's {@code mapper}. A better map makes a run
 * faster; no valid map changes its result.
 */
public interface PhaseSpaceMapper extends Plugin {
  /** A new map for one channel. Each thread asks for its own, so it may keep scratch space. */
  PhaseSpaceMap map(Topology topology, RunCard card);
}
