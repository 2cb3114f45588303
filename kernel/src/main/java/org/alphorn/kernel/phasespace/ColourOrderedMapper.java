package org.alphorn.kernel.phasespace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.phasespace.PhaseSpaceMap;
import org.alphorn.api.phasespace.PhaseSpaceMapper;
import org.alphorn.api.phasespace.PointBlock;
import org.alphorn.api.phasespace.Topology;

/**
 * The default mapper. A colour ordering gets one map for each grouping of its particles (a choice
 * of resonances, or a division between the beams) and each recoiler.
 */
public final class ColourOrderedMapper implements PhaseSpaceMapper {
  public static final String NAME = "colour-ordered";

  /**
   * A pseudo-particle this many times softer than the heaviest is too seldom the hardest to need a
   * map in which it recoils.
   */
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

      Consumer<PointBlock> groupingWeight = resonances.channelWeightStage(choice);
      if (choice == 0 && card.get(SamplerVersion.SETTING) > 1) {
        var sides = new BeamSides(tree);
        for (int division = 0; division < sides.divisions().size(); division++) {
          var divided = new DecayTree(topology, List.of(), sides.divisions().get(division));
          addMaps(divided, groupingWeight.andThen(sides.channelWeightStage(division)), maps);
        }
        groupingWeight = groupingWeight.andThen(sides.channelWeightStage(-1));
      }
      addMaps(tree, groupingWeight, maps);
    }
    return maps;
  }

  private static void addMaps(
      DecayTree tree, Consumer<PointBlock> groupingWeight, List<PhaseSpaceMap> maps) {
    List<PseudoParticle> recoilers = recoilers(tree.produced());
    for (PseudoParticle recoiler : recoilers) {
      maps.add(new ColourOrderedMap(tree, recoilers, recoiler, groupingWeight));
    }
  }

  private static List<PseudoParticle> recoilers(List<PseudoParticle> produced) {
    // Of two pseudo-particles, each fixes the other, so one map is enough.
    if (produced.size() <= 2) {
      return produced.subList(produced.size() - 1, produced.size());
    }
    double heaviest =
        produced.stream().mapToDouble(node -> node.limits().mass()).reduce(0, Math::max);
    return produced.stream()
        .filter(node -> Math.max(node.limits().mass(), node.limits().minPt()) * LIGHT >= heaviest)
        .toList();
  }
}
