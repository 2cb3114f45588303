package org.alphorn.api.phasespace;

import java.util.List;
import org.alphorn.api.Plugin;
import org.alphorn.api.card.RunCard;

/**
 * A way to lay out phase space, selected by the card's {@code mapper}. A better map makes a run
 * faster; no valid map changes its result.
 */
public interface PhaseSpaceMapper extends Plugin {
  /**
   * New maps for one colour ordering, whose integrals add up to the whole: where several reach a
   * point, each multiplies its weight by its own part of it. Each map is adapted as a channel of
   * its own. Every thread asks for its own maps, so they may keep scratch space.
   */
  List<PhaseSpaceMap> maps(Topology topology, RunCard card);
}
