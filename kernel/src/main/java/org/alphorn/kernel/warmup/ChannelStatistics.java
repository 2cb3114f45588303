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
 * Measures each channel's mean correction and the spread of its weights. Both rest on rare points,
 * so a channel's own values are drawn towards those of its subprocess class.
 */
public final class ChannelStatistics {
  /** What a checkpoint holds. Each array has one entry for each channel. */
  @SuppressWarnings("ArrayRecordComponent") // It is only stored, and never compared.
  public record State(
      double[] candidates,
      double[] correctionSums,
      double[] meanCorrections,
      double[] spreads,
      double[] efficiencies) {}

  /** How many of a channel's own candidates weigh as much as the mean of its class. */
  private static final double PRIOR_WEIGHT = 20;

  /**
   * However small a channel's spread has been, it becomes at least this fraction of a new value.
   */
  private static final double MIN_FRACTION_OF_NEW = 0.2;

  private final boolean checksTails;
  private final List<List<Integer>> classes;
  private final double[] candidates;
  private final double[] correctionSums;
  private final double[] meanCorrections;
  private final double[] spreads;

  private final double[] efficiencies;

  ChannelStatistics(List<IntegrationChannel> channels, boolean checksTails) {
    this.checksTails = checksTails;
    Map<String, List<Integer>> byClass = new LinkedHashMap<>();
    for (int channel = 0; channel < channels.size(); channel++) {
      String name = channels.get(channel).subprocessClass();
      byClass.computeIfAbsent(name, key -> new ArrayList<>()).add(channel);
    }
    classes = List.copyOf(byClass.values());
    candidates = new double[channels.size()];
    correctionSums = new double[candidates.length];
    meanCorrections = new double[candidates.length];
    spreads = new double[candidates.length];
    efficiencies = new double[candidates.length];
    Arrays.fill(meanCorrections, 1);
    Arrays.fill(efficiencies, 1);
  }

  State state() {
    return new State(candidates, correctionSums, meanCorrections, spreads, efficiencies);
  }

  void restore(State state) {
    for (int channel = 0; channel < meanCorrections.length; channel++) {
      candidates[channel] = state.candidates()[channel];
      correctionSums[channel] = state.correctionSums()[channel];
      meanCorrections[channel] = state.meanCorrections()[channel];
      spreads[channel] = state.spreads()[channel];
      efficiencies[channel] = state.efficiencies()[channel];
    }
  }

  double meanCorrection(int channel) {
    return meanCorrections[channel];
  }

  double spread(int channel) {
    return spreads[channel];
  }

  /** The fraction of a channel's trials that passed the cuts in the last iteration. */
  double efficiency(int channel) {
    return efficiencies[channel];
  }

  /**
   * Takes in an iteration.
   *
   * @param power the k of the power mean (the k-th root of the mean of wᵏ) that the spreads follow
   * @param updateRate how much the iteration counts against the earlier ones, between 0 and 1
   */
  void learn(
      List<CrossSectionEstimator> estimators,
      List<WeightMoments> moments,
      int power,
      double updateRate) {
    for (int channel = 0; channel < meanCorrections.length; channel++) {
      CrossSectionEstimator estimator = estimators.get(channel);
      efficiencies[channel] = (double) estimator.passed() / (double) estimator.trials();
      candidates[channel] += estimator.candidates();
      correctionSums[channel] +=
          estimator.candidates() * estimator.correction() * meanCorrections[channel];
    }
    double overall =
        (Arrays.stream(correctionSums).sum() + 1) / (Arrays.stream(candidates).sum() + 1);
    for (List<Integer> ofClass : classes) {
      double common =
          (sum(ofClass, i -> correctionSums[i]) + overall) / (sum(ofClass, i -> candidates[i]) + 1);
      double bulk = sum(ofClass, i -> moments.get(i).halfPowerMean());
      double tail = bulk > 0 ? sum(ofClass, i -> moments.get(i).powerMean(power)) / bulk : 0;
      for (int i : ofClass) {
        meanCorrections[i] =
            (correctionSums[i] + PRIOR_WEIGHT * common) / (candidates[i] + PRIOR_WEIGHT);
        double newSpread =
            meanCorrections[i]
                * (moments.get(i).powerMean(power) + tail * moments.get(i).halfPowerMean())
                / 2;
        // The geometric mean with the earlier value tempers the effect of one large weight.
        spreads[i] =
            spreads[i] == 0
                ? newSpread
                : newSpread == 0
                    ? spreads[i] / 2
                    : spreads[i] * StrictMath.pow(newSpread / spreads[i], updateRate);
        if (checksTails) {
          spreads[i] = Math.max(spreads[i], MIN_FRACTION_OF_NEW * newSpread);
        }
      }
    }
  }

  private static double sum(List<Integer> channels, ToDoubleFunction<Integer> value) {
    return channels.stream().mapToDouble(value).sum();
  }
}
