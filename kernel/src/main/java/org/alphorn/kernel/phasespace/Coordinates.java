package org.alphorn.kernel.phasespace;

import java.util.ArrayList;
import java.util.List;

/** Hands out the dimensions of a map, while it is being put together. */
final class Coordinates {
  private final List<String> meanings = new ArrayList<>();

  /** The number of a new dimension. Bodies of equal mass and cut count as the same. */
  int take(String variable, Body body) {
    meanings.add(variable + " " + body.limits().mass() + " " + body.limits().minPt());
    return meanings.size() - 1;
  }

  List<String> meanings() {
    return List.copyOf(meanings);
  }
}
