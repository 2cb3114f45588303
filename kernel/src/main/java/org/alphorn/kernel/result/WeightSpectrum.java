package org.alphorn.kernel.result;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.alphorn.kernel.math.WeightHistogram;

/** How the weights of a run's candidates are spread, with the bias in them. */
public final class WeightSpectrum {
  private static final double BINS_PER_DECADE = 8;

  /** Σ w by the logarithm of w, which is in pb: its mean over all trials is the cross section. */
  private final SortedMap<Integer, Double> sums = new TreeMap<>();

  /** Takes the weights of work units with so many trials each. */
  public void add(WeightHistogram weights, int unitTrials) {
    weights.forEach(
        (weight, count) ->
            sums.merge(
                (int) Math.floor(BINS_PER_DECADE * StrictMath.log10(unitTrials * weight)),
                unitTrials * weight * count,
                Double::sum));
  }

  /** Returns Σ w for each bin, by the number ⌊8 log₁₀(w/pb)⌋. */
  public SortedMap<Integer, Double> sums() {
    return Collections.unmodifiableSortedMap(sums);
  }

  /** Adds the sums of another spectrum. */
  public void add(Map<Integer, Double> more) {
    more.forEach((bin, sum) -> sums.merge(bin, sum, Double::sum));
  }

  public double sum() {
    return sums.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  public List<Details.WeightBin> bins() {
    double sum = sum();
    return sums.entrySet().stream()
        .map(
            bin ->
                new Details.WeightBin(
                    edge(bin.getKey()), edge(bin.getKey() + 1), bin.getValue() / sum))
        .toList();
  }

  private static double edge(int bin) {
    return StrictMath.pow(10, bin / BINS_PER_DECADE);
  }
}
