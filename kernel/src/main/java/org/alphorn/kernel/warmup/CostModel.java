package org.alphorn.kernel.warmup;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.alphorn.kernel.config.Goal;
import org.alphorn.kernel.integration.CorrectionHistogram;
import org.alphorn.kernel.math.WeightHistogram;

/**
 * Predicts the cost of a main run from the warm-up's last iteration, given the trials of each
 * channel in a work unit.
 */
final class CostModel {
  private static final int RESOLUTION = 4;

  /** Thresholds are tried in so many steps for each factor of two below the maximum weight. */
  private static final int STEPS = 4;

  private static final int OCTAVES = 8;

  /**
   * In case the maximum is misjudged, full-colour weights may cost at most this many times the
   * trials.
   */
  private static final double MAX_FULL_COLOUR_COST = 4;

  /**
   * The maximum weight has settled once the weight allowed above it is that of this many events.
   */
  private static final double SETTLING_EXCESS = 15;

  private final Goal goal;
  private final CorrectionHistogram corrections;

  /** A unit's large trial weights. */
  private final WeightHistogram weights = new WeightHistogram(RESOLUTION);

  private final double unitTrials;
  private double crossSection;
  private double variance;
  private double lastIterationTrials;

  /** The cost of a unit's full-colour weights, in trials, times the threshold. */
  private double fullColourCost;

  CostModel(AdaptedSampling sampling, int[] trials, Goal goal) {
    this.goal = goal;
    corrections = sampling.corrections();
    unitTrials = Arrays.stream(trials).sum();
    for (ChannelState state : sampling.channels()) {
      double correction = state.meanCorrection();
      int count = trials[state.channel()];
      double rms = correction * state.moments().powerMean(2);
      crossSection += state.mean();
      fullColourCost += state.mean() * state.fullColourCost();
      variance += rms * rms / count;
      lastIterationTrials += state.moments().trials();
      weights.add(
          state.moments().largeWeights(), correction / count, count / state.moments().trials());
    }
  }

  double crossSectionPerTrial() {
    return crossSection / unitTrials;
  }

  /** Returns the trials that the run needs to reach both its precision and its number of events. */
  double trials() {
    double error = goal.precision() * crossSection;
    double forEvents = growth() * goal.events() * maximum(weights) / crossSection;
    return unitTrials * Math.max(variance / (error * error), forEvents);
  }

  /**
   * Returns the threshold of the first unweighting at which an event costs least. A low one makes
   * many candidates, each with a full-colour weight to pay for; a high one lifts the maximum
   * weight, and with it the trials for each event.
   */
  double cheapestThreshold() {
    double top = maximum(weights);
    double best =
        IntStream.rangeClosed(0, STEPS * OCTAVES)
            .mapToObj(step -> top * StrictMath.pow(2, -(double) step / STEPS))
            .min(Comparator.comparingDouble(this::costPerEvent))
            .orElseThrow();
    return Math.max(growth() * best, fullColourCost / (MAX_FULL_COLOUR_COST * unitTrials));
  }

  private double costPerEvent(double threshold) {
    var candidates = new WeightHistogram(RESOLUTION);
    weights.forEach(
        (weight, count) -> {
          if (weight > threshold) {
            candidates.add(weight, count);
          }
        });
    candidates.add(threshold, Math.max(0, crossSection - candidates.sum()) / threshold);
    return maximum(corrections.applyTo(candidates)) * (unitTrials + fullColourCost / threshold);
  }

  private double maximum(WeightHistogram histogram) {
    return histogram.edgeWithExcess(goal.overweightLimit() * crossSection);
  }

  /**
   * Returns the factor by which the maximum weight is expected to grow, since a run that is longer
   * than the warm-up's last iteration meets larger weights.
   */
  private double growth() {
    double settlingEvents =
        Math.min((double) goal.events(), SETTLING_EXCESS / goal.overweightLimit());
    double settlingTrials = settlingEvents * unitTrials * maximum(weights) / crossSection;
    return Math.sqrt(Math.max(1, settlingTrials / lastIterationTrials));
  }
}
