package org.alphorn.kernel.warmup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.alphorn.kernel.integration.CrossSectionEstimator;
import org.alphorn.kernel.integration.WeightMoments;
import org.alphorn.kernel.trial.IntegrationChannel;

/**
 * Measures each channel's typical exact factor and the spread of its weights. Both rest on rare
 * points, so a channel's own values are drawn towards those of its subprocess class.
 */
public final class ChannelStatistics {
  /** What a checkpoint holds. Each array has one entry for each channel. */
  @SuppressWarnings("ArrayRecordComponent") // It is only stored, and never compared.
  public record State(
      double[] candidates,
      double[] factorSums,
      double[] factors,
      double[] spreads,
      double[] efficiencies) {}

  /** How many of a channel's own candidates weigh as much as the mean of its class. */
  private static final double PRIOR_WEIGHT = 20;

  /** However small a channel has seemed so far, its spread is at least this part of a new value. */
  private static final double MIN_PART_OF_NEW = 0.2;

  private final boolean watchesTails;
  private final List<List<Integer>> classes;
  private final double[] candidates;
  private final double[] factorSums;
  private final double[] factors;
  private final double[] spreads;

  private final double[] efficiencies;

  ChannelStatistics(List<IntegrationChannel> channels, boolean watchesTails) {
    this.watchesTails = watchesTails;
    Map<String, List<Integer>> byClass = new LinkedHashMap<>();
    for (int channel = 0; channel < channels.size(); channel++) {
      String name = channels.get(channel).subprocessClass();
      byClass.computeIfAbsent(name, key -> new ArrayList<>()).add(channel);
    }
    classes = List.copyOf(byClass.values());
    candidates = new double[channels.size()];
    factorSums = new double[candidates.length];
    factors = new double[candidates.length];
    spreads = new double[candidates.length];
    efficiencies = new double[candidates.length];
    Arrays.fill(factors, 1);
    Arrays.fill(efficiencies, 1);
  }

  State state() {
    return new State(candidates, factorSums, factors, spreads, efficiencies);
  }

  void restore(State state) {
    for (int channel = 0; channel < factors.length; channel++) {
      candidates[channel] = state.candidates()[channel];
      factorSums[channel] = state.factorSums()[channel];
      factors[channel] = state.factors()[channel];
      spreads[channel] = state.spreads()[channel];
      efficiencies[channel] = state.efficiencies()[channel];
    }
  }

  double meanCorrection(int channel) {
    return factors[channel];
  }

  double spread(int channel) {
    return spreads[channel];
  }

  /** The part of its trials that passed the cuts in the last iteration. */
  double efficiency(int channel) {
    return efficiencies[channel];
  }

  /**
   * Takes in an iteration.
   *
   * @param power of the weight whose mean the spreads follow
   * @param updateRate how much the iteration counts against the earlier ones, between 0 and 1
   */
  void learn(
      List<CrossSectionEstimator> estimators,
      List<WeightMoments> moments,
      int power,
      double updateRate) {
    for (int channel = 0; channel < factors.length; channel++) {
      CrossSectionEstimator estimator = estimators.get(channel);
      efficiencies[channel] = (double) estimator.passed() / (double) estimator.trials();
      candidates[channel] += estimator.candidates();
      factorSums[channel] += estimator.candidates() * estimator.correction() * factors[channel];
    }
    double overall = (Arrays.stream(factorSums).sum() + 1) / (Arrays.stream(candidates).sum() + 1);
    for (List<Integer> members : classes) {
      double common =
          (sum(members, i -> factorSums[i]) + overall) / (sum(members, i -> candidates[i]) + 1);
      double bulk = sum(members, i -> moments.get(i).halfPowerMean());
      double tail = bulk > 0 ? sum(members, i -> moments.get(i).powerMean(power)) / bulk : 0;
      for (int i : members) {
        factors[i] = (factorSums[i] + PRIOR_WEIGHT * common) / (candidates[i] + PRIOR_WEIGHT);
        double size =
            factors[i]
                * (moments.get(i).powerMean(power) + tail * moments.get(i).halfPowerMean())
                / 2;
        // The geometric mean with the earlier value tempers the effect of one large weight.
        spreads[i] =
            spreads[i] == 0
                ? size
                : size == 0
                    ? spreads[i] / 2
                    : spreads[i] * StrictMath.pow(size / spreads[i], updateRate);
        if (watchesTails) {
          spreads[i] = Math.max(spreads[i], MIN_PART_OF_NEW * size);
        }
      }
    }
  }

  private static double sum(List<Integer> channels, ToDoubleFunction<Integer> value) {
    return channels.stream().mapToDouble(value).sum();
  }
}
