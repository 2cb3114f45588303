package org.alphorn.kernel.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The mean of the updates of all grids, for each name of a coordinate. */
public final class PooledPrior {
  private final Map<String, double[]> probabilities = new HashMap<>();
  private final Map<String, Double> effectivePoints = new HashMap<>();

  public PooledPrior(List<Grid.Update> updates) {
    for (Grid.Update update : updates) {
      // An update from a few points has missed the tails, so it counts less than in proportion.
      double weight = update.effectivePoints * update.effectivePoints;
      for (int axis = 0;
          update.effectivePoints > 0 && axis < update.coordinateNames.size();
          axis++) {
        String coordinate = update.coordinateNames.get(axis);
        double earlier = effectivePoints.getOrDefault(coordinate, 0.0);
        probabilities.merge(
            coordinate,
            update.probabilities[axis],
            (known, added) -> Grid.blend(known, earlier, added, weight));
        effectivePoints.put(coordinate, earlier + weight);
      }
    }
  }

  /**
   * Returns the pooled density of a coordinate, blended with a present density that rests on some
   * effective points.
   */
  double[] on(String coordinate, double[] present, double presentPoints) {
    return Grid.blend(
        present,
        presentPoints,
        probabilities.getOrDefault(coordinate, present),
        effectivePoints.getOrDefault(coordinate, 0.0));
  }
}
