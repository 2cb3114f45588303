package org.alphorn.kernel.candidate;

import static org.alphorn.kernel.candidate.Candidates.Column.CHANNEL;
import static org.alphorn.kernel.candidate.Candidates.Column.WEIGHT;

import java.util.Optional;

/**
 * What is stored of a candidate.
 *
 * @param weight as in {@link Candidates}
 * @param check the energy of its first outgoing particle, by which a replay knows that it has
 *     rebuilt the same point
 */
public record WeightedEvent(long seed, int channel, float weight, float check) {

  /**
   * Returns what to store of a candidate. As in the paper, one whose weight is below a minimum is
   * kept with probability weight / minimum, and then has that minimum as its weight.
   */
  public static Optional<WeightedEvent> thinned(Candidates candidates, int row, double min) {
    long seed = candidates.seed(row);
    double weight = candidates.get(row, WEIGHT);
    return weight > min * RandomStream.THINNING.uniform(seed)
        ? Optional.of(
            new WeightedEvent(
                seed,
                candidates.index(row, CHANNEL),
                (float) Math.max(min, weight),
                checkOf(candidates, row)))
        : Optional.empty();
  }

  public static float checkOf(Candidates candidates, int row) {
    return (float) candidates.momentum(row, 0, 0);
  }

  public double key() {
    return weight / RandomStream.KEY.uniform(seed);
  }
}
