package org.alphorn.kernel.warmup;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.alphorn.kernel.setup.Goal;
import org.alphorn.kernel.unweighting.ExactFactors;
import org.alphorn.kernel.unweighting.WeightHistogram;

/** What the warm-up's last points foretell of units that give the channels certain trials. */
final class Forecast {
  private static final int RESOLUTION = 4;

  /** Thresholds are tried in so many steps for each factor of two below the maximum weight. */
  private static final int STEPS = 4;

  private static final int OCTAVES = 8;

  /** In case the maximum is misjudged, exact weights may cost at most so many times the trials. */
  private static final double MOST_EXACT_COST = 4;

  /** The maximum has settled once the weight allowed above it is that of so many events. */
  private static final double SETTLING_EXCESS = 15;

  private final Goal goal;
  private final ExactFactors exactFactors;

  /** A unit's large trial weights. */
  private final WeightHistogram weights = new WeightHistogram(RESOLUTION);

  private final double unitSize;
  private double crossSection;
  private double variance;
  private double surveyed;

  /** Of a unit's exact weights, in trials, times the threshold. */
  private double exactCost;

  Forecast(Findings findings, int[] trials, Goal goal) {
    this.goal = goal;
    exactFactors = findings.exactFactors();
    unitSize = Arrays.stream(trials).sum();
    for (ChannelState state : findings.channels()) {
      double factor = state.typicalFactor();
      int count = trials[state.channel()];
      double rms = factor * state.survey().norm(2);
      crossSection += state.mean();
      exactCost += state.mean() * state.exactCost();
      variance += rms * rms / count;
      surveyed += state.survey().trials();
      weights.add(state.survey().largeWeights(), factor / count, count / state.survey().trials());
    }
  }

  double crossSectionPerTrial() {
    return crossSection / unitSize;
  }

  /** For the precision and the events. */
  double trials() {
    double error = goal.precision() * crossSection;
    double forEvents = growth() * goal.events() * maximum(weights) / crossSection;
    return unitSize * Math.max(variance / (error * error), forEvents);
  }

  /**
   * For the first unweighting. A low one makes many candidates, each with an exact weight to pay
   * for; a high one lifts the maximum weight, and with it the trials for each event.
   */
  double cheapestThreshold() {
    double top = maximum(weights);
    double best =
        IntStream.rangeClosed(0, STEPS * OCTAVES)
            .mapToObj(step -> top * StrictMath.pow(2, -(double) step / STEPS))
            .min(Comparator.comparingDouble(this::costPerEvent))
            .orElseThrow();
    return Math.max(growth() * best, exactCost / (MOST_EXACT_COST * unitSize));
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
    return maximum(exactFactors.applyTo(candidates)) * (unitSize + exactCost / threshold);
  }

  private double maximum(WeightHistogram histogram) {
    return histogram.edgeWithExcess(goal.overweightLimit() * crossSection);
  }

  /** A run that is longer than the survey meets larger weights than the survey did. */
  private double growth() {
    double settlingEvents =
        Math.min((double) goal.events(), SETTLING_EXCESS / goal.overweightLimit());
    double settlingTrials = settlingEvents * unitSize * maximum(weights) / crossSection;
    return Math.sqrt(Math.max(1, settlingTrials / surveyed));
  }
}
