package org.alphorn.kernel.grid;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A channel's sampling density: a product of one distribution for each coordinate and one for the
 * choice of helicities. As in the paper the bins are fixed and their probabilities adapt, above a
 * uniform floor. Unlike moving edges, that leaves no wide bin over a steeply falling tail.
 */
public final class Grid {
  private static final int BINS = 32;
  private static final double FLOOR = 0.02;
  private static final double HELICITY_FLOOR = 0.1;

  /** The change to a bin's probability is averaged over this many bins to each side. */
  private static final int SMOOTHING = 3;

  /** How many of a channel's own effective points weigh as much as the {@link PooledPrior}. */
  private static final double PRIOR_WEIGHT = 30;

  /** The fraction of the earlier iterations' points that still counts after one more iteration. */
  private static final double MEMORY = 0.9;

  /**
   * The probabilities, by axis and bin, that a grid's own points suggest, and the effective number
   * of those points.
   */
  public static final class Update {
    final List<String> coordinateNames;
    final double[][] probabilities;
    final double effectivePoints;

    private Update(List<String> coordinateNames, double[][] probabilities, double effectivePoints) {
      this.coordinateNames = coordinateNames;
      this.probabilities = probabilities;
      this.effectivePoints = effectivePoints;
    }
  }

  /**
   * What is stored of a grid: the probabilities of the bins for each axis, the helicities' last.
   */
  public record State(
      List<String> coordinateNames, List<double[]> probabilities, double effectivePoints) {}

  private final List<String> coordinateNames;
  private final Distribution[] axes;

  /** The effective number of points that the density rests on. */
  private final double effectivePoints;

  private Grid(List<String> coordinateNames, Distribution[] axes, double effectivePoints) {
    this.coordinateNames = coordinateNames;
    this.axes = axes;
    this.effectivePoints = effectivePoints;
  }

  /** Returns a flat grid for coordinates with these names. */
  public static Grid uniform(List<String> coordinateNames, int helicityChoices) {
    Distribution[] axes = new Distribution[coordinateNames.size() + 1];
    Arrays.fill(axes, Distribution.uniform(BINS));
    axes[coordinateNames.size()] = Distribution.uniform(helicityChoices);
    return new Grid(coordinateNames, axes, 0);
  }

  /** Rebuilds a grid from its stored state. */
  public static Grid of(State state) {
    return new Grid(
        state.coordinateNames(),
        state.probabilities().stream().map(Distribution::new).toArray(Distribution[]::new),
        state.effectivePoints());
  }

  public State state() {
    return new State(
        coordinateNames,
        Arrays.stream(axes).map(axis -> axis.probability).toList(),
        effectivePoints);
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
  public Update update(BinSums sums) {
    double newPoints = sums.effectivePoints();
    double[][] probabilities = new double[axes.length][];
    Arrays.setAll(
        probabilities,
        axis ->
            newPoints > 0
                ? blend(
                    axes[axis].probability,
                    effectivePoints,
                    best(axis, sums.squares[axis]),
                    newPoints)
                : axes[axis].probability);
    return new Update(coordinateNames, probabilities, effectivePoints + newPoints);
  }

  /**
   * Returns the next grid. While a few large weights make up an update, it counts for little, and
   * the grid follows the pooled prior instead. So small channels are neither spoilt by noise nor
   * left untrained.
   */
  public Grid adapted(Update own, PooledPrior prior) {
    Distribution[] next =
        IntStream.range(0, axes.length)
            .mapToObj(
                axis -> {
                  double[] present = axes[axis].probability;
                  double[] pooled =
                      axis < dimensions()
                          ? prior.on(coordinateNames.get(axis), present, PRIOR_WEIGHT)
                          : present;

                  return new Distribution(
                      blend(pooled, PRIOR_WEIGHT, own.probabilities[axis], own.effectivePoints));
                })
            .toArray(Distribution[]::new);
    return new Grid(coordinateNames, next, MEMORY * own.effectivePoints);
  }

  static double[] blend(double[] first, double firstWeight, double[] second, double secondWeight) {
    double fraction = secondWeight / (firstWeight + secondWeight);
    double[] blend = new double[first.length];
    Arrays.setAll(blend, bin -> (1 - fraction) * first[bin] + fraction * second[bin]);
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
      // What is smoothed is the change, so that a converged grid keeps its sharp features.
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
