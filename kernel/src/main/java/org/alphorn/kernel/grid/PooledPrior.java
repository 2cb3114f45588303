package org.alphorn.kernel.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What all channels together have found for each meaning of a coordinate. */
public final class PooledPrior {
  private final Map<String, double[]> probabilities = new HashMap<>();
  private final Map<String, Double> effectivePoints = new HashMap<>();

  public PooledPrior(List<Grid.Update> warmUp) {
    for (Grid.Update finding : warmUp) {
      // A finding from a few points has missed the tails, so it counts less than in proportion.
      double vote = finding.effectivePoints * finding.effectivePoints;
      for (int axis = 0; finding.effectivePoints > 0 && axis < finding.coordinateNames.size(); axis++) {
        String meaning = finding.coordinateNames.get(axis);
        double earlier = effectivePoints.getOrDefault(meaning, 0.0);
        probabilities.merge(
            meaning,
            finding.probabilities[axis],
            (known, found) -> Grid.blend(known, earlier, found, vote));
        effectivePoints.put(meaning, earlier + vote);
      }
    }
  }

  /** The common density, blended with a present one that is worth so many effective points. */
  double[] on(String meaning, double[] present, double worth) {
    return Grid.blend(
        present,
        worth,
        probabilities.getOrDefault(meaning, present),
        effectivePoints.getOrDefault(meaning, 0.0));
  }
}
