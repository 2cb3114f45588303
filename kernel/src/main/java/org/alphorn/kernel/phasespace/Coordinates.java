package org.alphorn.kernel.phasespace;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Hands out the dimensions of a map, while it is being put together. Their names hold what shapes a
 * distribution most, so that alike coordinates of different channels can learn from each other.
 */
final class Coordinates {
  private final List<String> coordinateNames = new ArrayList<>();
  private final DecayTree tree;
  private final PseudoParticle recoiler;

  Coordinates(DecayTree tree, PseudoParticle recoiler) {
    this.tree = tree;
    this.recoiler = recoiler;
  }

  /** The number of a new dimension, which is a variable of one body or between two. */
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

  private String name(PseudoParticle body) {

    return List.of(
            body.limits().mass(),
            body.limits().minPt(),
            body.limits().softPole(),
            tree.isNextToBeam(body, true),
            tree.isNextToBeam(body, false),
            tree.shareALine(body, recoiler),
            recoiler.limits().mass())
        .toString();
  }
}
