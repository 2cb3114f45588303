package org.alphorn.kernel.grid;

import java.util.Arrays;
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

  /** A correction is averaged over this many bins to each side. */
  private static final int SMOOTHING = 2;

  /** How many effective points weigh as much as a density that rests on none. */
  private static final double INERTIA = 15;

  /** The part of the earlier iterations' points that still counts after another. */
  private static final double MEMORY = 0.8;

  private final Distribution[] axes;

  /** The effective number of points that the density rests on. */
  private final double evidence;

  private Grid(Distribution[] axes, double evidence) {
    this.axes = axes;
    this.evidence = evidence;
  }

  public static Grid uniform(int dimensions, int helicityChoices) {
    Distribution[] axes = new Distribution[dimensions + 1];
    Arrays.fill(axes, Distribution.uniform(BINS));
    axes[dimensions] = Distribution.uniform(helicityChoices);
    return new Grid(axes, 0);
  }

  /** The number of coordinates, and so also the number of the helicities' axis. */
  public int dimensions() {
    return axes.length - 1;
  }

  /** Turns uniform numbers into draws, notes their bins, and divides the weights by the density. */
  public void draw(int axis, double[] values, int[] bins, double[] weight, int size) {
    axes[axis].draw(values, bins, weight, size);
  }

  /** Zeros for each bin of each axis, in which to sum squared weights. */
  public double[][] emptySums() {
    return Arrays.stream(axes)
        .map(axis -> new double[axis.probability.length])
        .toArray(double[][]::new);
  }

  /**
   * A step towards the density of least variance (Lepage, J. Comput. Phys. 27 (1978) 192). The step
   * is short while a few large weights make up the sums, which keeps them from wrecking the grid.
   *
   * @param squares Σ w² in each bin, of points drawn from this grid
   * @param effectivePoints how many points of equal weight those sums are worth
   */
  public Grid adapted(double[][] squares, double effectivePoints) {
    double trust = effectivePoints / (effectivePoints + INERTIA + evidence);
    return new Grid(
        IntStream.range(0, axes.length)
            .mapToObj(axis -> adapted(axis, squares[axis], trust))
            .toArray(Distribution[]::new),
        MEMORY * (evidence + effectivePoints));
  }

  private Distribution adapted(int axis, double[] squares, double trust) {
    double[] present = axes[axis].probability;
    int bins = present.length;
    boolean continuous = axis < dimensions();
    double[] best = new double[bins];
    for (int bin = 0; bin < bins; bin++) {
      // What is smoothed is the correction, so that a converged grid keeps its sharp features.
      double sum = 0;
      double expected = 0;
      int reach = continuous ? SMOOTHING : 0;
      for (int near = Math.max(0, bin - reach); near <= Math.min(bins - 1, bin + reach); near++) {
        int closeness = reach + 1 - Math.abs(near - bin);
        sum += closeness * squares[near];
        expected += closeness * present[near];
      }
      best[bin] = present[bin] * Math.sqrt(sum / expected);
    }
    normalise(best);
    double floor = continuous ? FLOOR : HELICITY_FLOOR;
    double[] next = new double[bins];
    Arrays.setAll(next, bin -> (1 - trust) * present[bin] + trust * (best[bin] + floor / bins));
    normalise(next);
    return new Distribution(next);
  }

  private static void normalise(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    for (int i = 0; i < values.length; i++) {
      values[i] /= sum;
    }
  }
}
