package org.alphorn.kernel.phasespace;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Hands out the dimensions of a map, while it is being put together. Their names hold what shapes a
 * distribution most, so that the warm-up can pool the coordinates of equal name in different
 * channels.
 */
final class Coordinates {
  private final List<String> coordinateNames = new ArrayList<>();
  private final DecayTree tree;
  private final PseudoParticle recoiler;

  Coordinates(DecayTree tree, PseudoParticle recoiler) {
    this.tree = tree;
    this.recoiler = recoiler;
  }

  /**
   * Adds a dimension for a variable of one pseudo-particle or between two, and returns its number.
   */
  int allocate(String variable, PseudoParticle... involved) {
    coordinateNames.add(
        Stream.of(involved)
            .map(this::name)
            .collect(Collectors.joining(" and ", variable + " of ", ""))
            .intern());
    return coordinateNames.size() - 1;
  }

  List<String> coordinateNames() {
    return List.copyOf(coordinateNames);
  }

  private String name(PseudoParticle node) {

    return List.of(
            node.limits().mass(),
            node.limits().minPt(),
            node.limits().softPole(),
            tree.isNextToBeam(node, true),
            tree.isNextToBeam(node, false),
            tree.shareALine(node, recoiler),
            recoiler.limits().mass())
        .toString();
  }
}
