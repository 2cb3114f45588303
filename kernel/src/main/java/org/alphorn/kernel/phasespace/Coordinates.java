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
  private final List<String> meanings = new ArrayList<>();
  private final Bodies bodies;
  private final Body recoiler;

  Coordinates(Bodies bodies, Body recoiler) {
    this.bodies = bodies;
    this.recoiler = recoiler;
  }

  /** The number of a new dimension, which is a variable of one body or between two. */
  int take(String variable, Body... involved) {
    meanings.add(
        Stream.of(involved)
            .map(this::name)
            .collect(Collectors.joining(" and ", variable + " of ", ""))
            .intern());
    return meanings.size() - 1;
  }

  List<String> meanings() {
    return List.copyOf(meanings);
  }

  private String name(Body body) {

    return List.of(
            body.limits().mass(),
            body.limits().minPt(),
            body.limits().softPole(),
            bodies.isNextToBeam(body, true),
            bodies.isNextToBeam(body, false),
            bodies.shareALine(body, recoiler),
            recoiler.limits().mass())
        .toString();
  }
}
