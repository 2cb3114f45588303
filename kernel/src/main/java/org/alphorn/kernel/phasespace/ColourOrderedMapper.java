package org.alphorn.kernel.phasespace;

import java.util.List;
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
  public List<PhaseSpaceMap> maps(Topology topology, RunCard card) {
    Bodies bodies = Bodies.of(topology);
    List<Body> all = bodies.all();
    // Of two bodies, each fixes the other, so one map does.
    List<Body> recoilers = all.size() > 2 ? all : all.subList(all.size() - 1, all.size());
    return recoilers.stream()
        .<PhaseSpaceMap>map(each -> new ColourOrderedMap(bodies, recoilers, each))
        .toList();
  }
}
