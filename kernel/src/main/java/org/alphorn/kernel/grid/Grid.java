package org.alphorn.kernel.grid;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Encoder;

/**
 * A channel's sampling density: a product of one distribution for each coordinate and one for the
 * choice of helicities. As in the paper the bins are fixed and their probabilities adapt, above a
 * uniform floor. Unlike moving edges, that leaves no wide bin over a steeply falling tail.
 */
public final class Grid {
  private static final int BINS = 32;
  private static final double FLOOR = 0.02;
  private static final double HELICITY_FLOOR = 0.1;

  /** A correction is averaged over this many bins to each side. */
  private static final int SMOOTHING = 3;

  /** How many of a channel's own effective points weigh as much as what all channels have found. */
  private static final double INERTIA = 30;

  /** The part of the earlier iterations' points that still counts after another. */
  private static final double MEMORY = 0.9;

  /** A channel's own view after an iteration: probabilities by axis and bin, and their worth. */
  public static final class Finding {
    final List<String> meanings;
    final double[][] probabilities;
    final double evidence;

    private Finding(List<String> meanings, double[][] probabilities, double evidence) {
      this.meanings = meanings;
      this.probabilities = probabilities;
      this.evidence = evidence;
    }
  }

  private final List<String> meanings;
  private final Distribution[] axes;

  /** The effective number of points that the density rests on. */
  private final double evidence;

  private Grid(List<String> meanings, Distribution[] axes, double evidence) {
    this.meanings = meanings;
    this.axes = axes;
    this.evidence = evidence;
  }

  /** For coordinates with these meanings. */
  public static Grid uniform(List<String> meanings, int helicityChoices) {
    Distribution[] axes = new Distribution[meanings.size() + 1];
    Arrays.fill(axes, Distribution.uniform(BINS));
    axes[meanings.size()] = Distribution.uniform(helicityChoices);
    return new Grid(meanings, axes, 0);
  }

  public static Grid read(Decoder in) {
    return new Grid(
        in.list(in::text),
        in.list(() -> new Distribution(in.numbers())).toArray(Distribution[]::new),
        in.number());
  }

  public void write(Encoder out) {
    out.list(meanings, out::text);
    out.list(List.of(axes), axis -> out.numbers(axis.probability));
    out.number(evidence);
  }

  /** The number of coordinates, and so also the number of the helicities' axis. */
  public int dimensions() {
    return axes.length - 1;
  }

  /** Turns quantiles into values, notes their bins, and divides the weights by the density. */
  public void draw(
      int axis, double[] quantiles, double[] values, int[] bins, double[] weight, int size) {
    axes[axis].draw(quantiles, values, bins, weight, size);
  }

  public BinSums emptySums() {
    return new BinSums(
        Arrays.stream(axes)
            .map(axis -> new double[axis.probability.length])
            .toArray(double[][]::new));
  }

  /** A step towards the density of least variance (Lepage, J. Comput. Phys. 27 (1978) 192). */
  public Finding finding(BinSums sums) {
    double effectivePoints = sums.effectivePoints();
    double[][] probabilities = new double[axes.length][];
    Arrays.setAll(
        probabilities,
        axis ->
            effectivePoints > 0
                ? blend(
                    axes[axis].probability,
                    evidence,
                    best(axis, sums.squares[axis]),
                    effectivePoints)
                : axes[axis].probability);
    return new Finding(meanings, probabilities, evidence + effectivePoints);
  }

  /**
   * The next grid. While a few large weights make up a finding it counts for little, and the
   * channel follows the others instead; so small channels are neither wrecked nor left untrained.
   */
  public Grid adapted(Finding own, Consensus consensus) {
    Distribution[] next =
        IntStream.range(0, axes.length)
            .mapToObj(
                axis -> {
                  double[] present = axes[axis].probability;
                  double[] prior =
                      axis < dimensions()
                          ? consensus.on(meanings.get(axis), present, INERTIA)
                          : present;

                  return new Distribution(
                      blend(prior, INERTIA, own.probabilities[axis], own.evidence));
                })
            .toArray(Distribution[]::new);
    return new Grid(meanings, next, MEMORY * own.evidence);
  }

  static double[] blend(double[] first, double firstWeight, double[] second, double secondWeight) {
    double share = secondWeight / (firstWeight + secondWeight);
    double[] blend = new double[first.length];
    Arrays.setAll(blend, bin -> (1 - share) * first[bin] + share * second[bin]);
    return blend;
  }

  private double[] best(int axis, double[] squares) {
    double[] present = axes[axis].probability;
    int bins = present.length;
    boolean continuous = axis < dimensions();
    int reach = continuous ? SMOOTHING : 0;
    double[] best = new double[bins];
    double total = 0;
    for (int bin = 0; bin < bins; bin++) {
      // What is smoothed is the correction, so that a converged grid keeps its sharp features.
      double sum = 0;
      double expected = 0;
      for (int near = Math.max(0, bin - reach); near <= Math.min(bins - 1, bin + reach); near++) {
        int closeness = reach + 1 - Math.abs(near - bin);
        sum += closeness * squares[near];
        expected += closeness * present[near];
      }
      best[bin] = present[bin] * Math.sqrt(sum / expected);
      total += best[bin];
    }
    double floor = continuous ? FLOOR : HELICITY_FLOOR;
    for (int bin = 0; bin < bins; bin++) {
      best[bin] = (1 - floor) * best[bin] / total + floor / bins;
    }
    return best;
  }
}
