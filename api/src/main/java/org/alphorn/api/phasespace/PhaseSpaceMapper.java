package org.alphorn.api.phasespace;

import java.util.List;
import org.alphorn.api.Plugin;
import org.alphorn.api.card.RunCard;

/**
 * A parametrisation of phase space, selected by the card's {@code mapper}. A better map makes a run
 * faster; no valid map changes its result.
 */
public interface PhaseSpaceMapper extends Plugin {
  /**
   * Returns new maps for one colour ordering. Their integrals must add up to the whole: where
   * several maps reach a point, each multiplies its weight by its own share, and the shares add up
   * to 1. Each map is adapted as an integration channel of its own. Every thread asks for its own
   * maps, so they may keep scratch space.
   */
  List<PhaseSpaceMap> maps(Topology topology, RunCard card);
}
