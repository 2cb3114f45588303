package org.alphorn.kernel.phasespace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.phasespace.PhaseSpaceMap;
import org.alphorn.api.phasespace.PhaseSpaceMapper;
import org.alphorn.api.phasespace.PointBlock;
import org.alphorn.api.phasespace.Topology;

/** The default mapper. */
public final class ColourOrderedMapper implements PhaseSpaceMapper {
  public static final String NAME = "colour-ordered";

  /** A body this many times softer than the heaviest is too seldom the hardest to need a map. */
  private static final double LIGHT = 5;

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
    var resonances = new Resonances(topology);
    List<PhaseSpaceMap> maps = new ArrayList<>();
    for (int choice = 0; choice < resonances.choices(); choice++) {
      var tree = new DecayTree(topology, resonances.lines(choice));

      Consumer<PointBlock> share = resonances.share(choice);
      if (choice == 0 && card.get(SamplerVersion.SETTING) > 1) {
        var sides = new BeamSides(tree);
        for (int division = 0; division < sides.divisions().size(); division++) {
          var divided = new DecayTree(topology, List.of(), sides.divisions().get(division));
          addMaps(divided, share.andThen(sides.share(division)), maps);
        }
        share = share.andThen(sides.share(-1));
      }
      addMaps(tree, share, maps);
    }
    return maps;
  }

  private static void addMaps(
      DecayTree tree, Consumer<PointBlock> share, List<PhaseSpaceMap> maps) {
    List<PseudoParticle> recoilers = recoilers(tree.produced());
    for (PseudoParticle recoiler : recoilers) {
      maps.add(new ColourOrderedMap(tree, recoilers, recoiler, share));
    }
  }

  private static List<PseudoParticle> recoilers(List<PseudoParticle> bodies) {
    // Of two bodies, each fixes the other, so one map does.
    if (bodies.size() <= 2) {
      return bodies.subList(bodies.size() - 1, bodies.size());
    }
    double heaviest =
        bodies.stream().mapToDouble(body -> body.limits().mass()).reduce(0, Math::max);
    return bodies.stream()
        .filter(body -> Math.max(body.limits().mass(), body.limits().minPt()) * LIGHT >= heaviest)
        .toList();
  }
}
