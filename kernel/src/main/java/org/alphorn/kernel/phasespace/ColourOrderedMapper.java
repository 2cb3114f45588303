package org.alphorn.kernel.phasespace;

import org.alphorn.api.card.RunCard;
import org.alphorn.api.phasespace.PhaseSpaceMap;
import org.alphorn.api.phasespace.PhaseSpaceMapper;
import org.alphorn.api.phasespace.Topology;

/** The default mapper. */
public final class ColourOrderedMapper implements PhaseSpaceMapper {
  public static final String NAME = "colour-ordered";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "pT, rapidity and azimuth, as steps between colour neighbours";
  }

  @Override
  public PhaseSpaceMap map(Topology topology, RunCard card) {
    return new ColourOrderedMap(topology);
  }
}
