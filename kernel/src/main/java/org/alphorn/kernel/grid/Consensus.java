package org.alphorn.kernel.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What all channels together have found for each meaning of a coordinate. */
public final class Consensus {
  private final Map<String, double[]> probabilities = new HashMap<>();
  private final Map<String, Double> evidence = new HashMap<>();

  public Consensus(List<Grid.Finding> findings) {
    for (Grid.Finding finding : findings) {
      // A finding from a few points has missed the tails, so it counts less than in proportion.
      double vote = finding.evidence * finding.evidence;
      for (int axis = 0; finding.evidence > 0 && axis < finding.meanings.size(); axis++) {
        String meaning = finding.meanings.get(axis);
        double earlier = evidence.getOrDefault(meaning, 0.0);
        probabilities.merge(
            meaning,
            finding.probabilities[axis],
            (known, found) -> Grid.blend(known, earlier, found, vote));
        evidence.put(meaning, earlier + vote);
      }
    }
  }

  /** The common density, blended with a present one that is worth so many effective points. */
  double[] on(String meaning, double[] present, double worth) {
    return Grid.blend(
        present,
        worth,
        probabilities.getOrDefault(meaning, present),
        evidence.getOrDefault(meaning, 0.0));
  }
}
