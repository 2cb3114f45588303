package org.alphorn.kernel.unweighting;

import java.util.stream.IntStream;
import org.alphorn.kernel.candidate.Candidates;
import org.alphorn.kernel.candidate.Candidates.Column;
import org.alphorn.kernel.math.WeightHistogram;

/**
 * The second unweighting. A candidate's key is its weight over a uniform random number, and it
 * becomes an event if that key reaches the maximum weight. So the maximum can be chosen last: as
 * high as the wanted number of events allows, and high enough to keep the weight above it within
 * its limit.
 */
public final class Unweighter {
  private final long events;
  private final double overweightLimit;
  private final MaxWeightFinder finder;

  public Unweighter(long events, double overweightLimit, MaxWeightFinder finder) {
    this.events = events;
    this.overweightLimit = overweightLimit;
    this.finder = finder;
  }

  /**
   * Counts some candidates, and returns those that may still become events. The caller keeps these
   * until the end.
   *
   * @param weights the weights of all the candidates
   * @param rows those of the candidates whose keys reach the work unit's {@code minKey}
   */
  public Candidates add(WeightHistogram weights, Candidates rows) {
    finder.addWeights(weights);
    double minKey = finder.maximumGiving(events);
    int[] useful =
        IntStream.range(0, rows.size())
            .filter(row -> rows.get(row, Column.KEY) >= minKey)
            .toArray();
    for (int row : useful) {
      finder.addKey(rows.get(row, Column.KEY));
    }
    return useful.length == rows.size() ? rows : rows.select(useful, useful.length);
  }

  /** Returns how many events the candidates so far give within the overweight limit. */
  public long eventsInHand() {
    return finder.eventsAt(finder.maximumFor(overweightLimit));
  }

  /** Fixes the maximum weight for the candidates so far. */
  public Selection select() {
    double maxWeight = Math.max(finder.maximumFor(overweightLimit), finder.maximumGiving(events));
    return new Selection(
        Math.min(events, eventsInHand()),
        maxWeight,
        finder.overweightShare(maxWeight),
        finder.ownOverweightShare(maxWeight));
  }

  public MaxWeightFinder.State state() {
    return finder.state();
  }
}
