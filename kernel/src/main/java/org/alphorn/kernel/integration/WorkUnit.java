package org.alphorn.kernel.integration;

import java.util.List;
import org.alphorn.kernel.trial.Sampling;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/**
 * A piece of work whose result depends on nothing else: not on the thread, the machine or the order
 * in which units are done.
 *
 * @param round the warm-up's iteration, counted from 1, {@link #MAIN_RUN} or {@link #CHECK}
 * @param minKey candidates with a smaller key can never be events and are not returned
 */
public record WorkUnit(
    long seed, int round, long number, List<ChannelQuota> quotas, double minKey) {
  public static final int MAIN_RUN = 0;

  /** The round of the fresh points to measure the overweights with, after the main run. */
  public static final int CHECK = -1;

  /**
   * Enough steps for every word of the random generator's state to depend on all of the seed, round
   * and number.
   */
  private static final int MIXING_STEPS = 32;

  /**
   * One channel's part of a unit.
   *
   * @param meanCorrection the channel's mean correction, by which trial weights are multiplied
   * @param threshold the weight from which a trial is sure to become a candidate
   * @param trainingThreshold the weight from which a trial is sure to be kept for training;
   *     infinite for none
   * @param collectsTrainingData whether its points are to improve the sampling
   */
  public record ChannelQuota(
      int channel,
      Sampling sampling,
      int trials,
      double meanCorrection,
      double threshold,
      double trainingThreshold,
      boolean collectsTrainingData) {}

  /** Returns the trials of all its channels. */
  public int trials() {
    return quotas.stream().mapToInt(ChannelQuota::trials).sum();
  }

  /**
   * Returns the unit's random numbers. Their start is a one-to-one function of seed, round and
   * number, in a period of 2²⁵⁶.
   */
  UniformRandomProvider random() {
    var random = new XoShiRo256PlusPlus(mixed(seed), mixed(round), mixed(number), mixed(-1));
    for (int step = 0; step < MIXING_STEPS; step++) {
      random.nextLong();
    }
    return random;
  }

  private static long mixed(long value) {
    return new SplitMix64(value).nextLong();
  }
}
