package org.alphorn.kernel.warmup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Encoder;
import org.alphorn.kernel.trial.Integrand;
import org.alphorn.kernel.unweighting.Survey;
import org.alphorn.kernel.unweighting.Tally;

/**
 * Measures each channel's typical exact factor and the spread of its weights. Both rest on rare
 * points, so a channel's own values are drawn towards those of its subprocess class.
 */
final class ChannelSizes {
  /** How many of a channel's own candidates weigh as much as the mean of its class. */
  private static final double INERTIA = 20;

  /** However small a channel has seemed so far, its spread is at least this part of a new value. */
  private static final double MIN_PART_OF_NEW = 0.2;

  private final boolean watchesTails;
  private final List<List<Integer>> classes;
  private final double[] candidates;
  private final double[] factorSums;
  private final double[] factors;
  private final double[] spreads;

  private final double[] efficiencies;

  ChannelSizes(List<Integrand> integrands, boolean watchesTails) {
    this.watchesTails = watchesTails;
    Map<String, List<Integer>> byClass = new LinkedHashMap<>();
    for (int channel = 0; channel < integrands.size(); channel++) {
      String name = integrands.get(channel).channel().subprocessClass();
      byClass.computeIfAbsent(name, key -> new ArrayList<>()).add(channel);
    }
    classes = List.copyOf(byClass.values());
    candidates = new double[integrands.size()];
    factorSums = new double[candidates.length];
    factors = new double[candidates.length];
    spreads = new double[candidates.length];
    efficiencies = new double[candidates.length];
    Arrays.fill(factors, 1);
    Arrays.fill(efficiencies, 1);
  }

  void write(Encoder out) {
    Stream.of(candidates, factorSums, factors, spreads, efficiencies).forEach(out::numbers);
  }

  void restore(Decoder in) {
    Stream.of(candidates, factorSums, factors, spreads).forEach(in::fill);
    if (in.since(2)) {
      in.fill(efficiencies);
    }
  }

  double typicalFactor(int channel) {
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
   * @param news how much the iteration counts against the earlier ones, between 0 and 1
   */
  void learn(List<Tally> tallies, List<Survey> surveys, int power, double news) {
    for (int channel = 0; channel < factors.length; channel++) {
      Tally tally = tallies.get(channel);
      efficiencies[channel] = (double) tally.passed() / (double) tally.trials();
      candidates[channel] += tally.candidates();
      factorSums[channel] += tally.candidates() * tally.correction() * factors[channel];
    }
    double overall = (Arrays.stream(factorSums).sum() + 1) / (Arrays.stream(candidates).sum() + 1);
    for (List<Integer> members : classes) {
      double common =
          (sum(members, i -> factorSums[i]) + overall) / (sum(members, i -> candidates[i]) + 1);
      double bulk = sum(members, i -> surveys.get(i).bulk());
      double tail = bulk > 0 ? sum(members, i -> surveys.get(i).norm(power)) / bulk : 0;
      for (int i : members) {
        factors[i] = (factorSums[i] + INERTIA * common) / (candidates[i] + INERTIA);
        double size = factors[i] * (surveys.get(i).norm(power) + tail * surveys.get(i).bulk()) / 2;
        // The geometric mean with the earlier value tempers the effect of one large weight.
        spreads[i] =
            spreads[i] == 0
                ? size
                : size == 0 ? spreads[i] / 2 : spreads[i] * StrictMath.pow(size / spreads[i], news);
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
