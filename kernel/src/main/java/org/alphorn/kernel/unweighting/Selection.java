package org.alphorn.kernel.unweighting;

import org.alphorn.kernel.candidate.Candidates;
import org.alphorn.kernel.candidate.Candidates.Column;

/**
 * Says which candidates are events: the first so many whose keys reach the maximum weight.
 *
 * @param maxWeight the maximum weight, which is in pb once multiplied by the trials of a work unit
 * @param overweightShare the weight above the maximum that fresh points are expected to have, as a
 *     part of all weight
 * @param ownOverweightShare the overweight share of these very candidates
 */
public record Selection(
    long events, double maxWeight, double overweightShare, double ownOverweightShare) {

  /**
   * Gives the events above the maximum their weight. Such an event comes too seldom for its weight,
   * just as with a bias below 1, so the weight goes into its bias.
   */
  public void keepOverweights(Candidates events) {
    // With this as the weight of an ordinary event, the mean weight is 1.
    double ordinary = 1 - ownOverweightShare;
    for (int row = 0; row < events.size(); row++) {
      double weight = ordinary * Math.max(1, events.get(row, Column.WEIGHT) / maxWeight);
      events.set(row, Column.BIAS, events.get(row, Column.BIAS) / weight);
    }
  }
}
