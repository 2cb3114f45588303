package org.alphorn.kernel.grid;

import java.util.stream.DoubleStream;

/** A density on the unit interval that is constant in each of its equal bins. */
final class Distribution {
  private static final int GUIDES_PER_BIN = 8;

  final double[] probability;

  /** The probability below each bin, and at the end infinity. */
  private final double[] below;

  /** One over the density. */
  private final double[] slope;

  /** For each of many equal parts of the probability, the bin in which it starts. */
  private final int[] guide;

  static Distribution uniform(int bins) {
    return new Distribution(DoubleStream.generate(() -> 1.0 / bins).limit(bins).toArray());
  }

  Distribution(double[] probability) {
    this.probability = probability;
    int bins = probability.length;
    below = new double[bins + 1];
    slope = new double[bins];
    for (int bin = 0; bin < bins; bin++) {
      below[bin + 1] = below[bin] + probability[bin];
      slope[bin] = 1 / (bins * probability[bin]);
    }
    below[bins] = Double.POSITIVE_INFINITY;
    guide = new int[GUIDES_PER_BIN * bins];
    for (int part = 0, bin = 0; part < guide.length; part++) {
      while (below[bin + 1] * guide.length <= part) {
        bin++;
      }
      guide[part] = bin;
    }
  }

  /**
   * Turns quantiles into values, notes their bins, and divides the weights by the density. Values
   * rise with the quantiles, so what a network has learnt about the quantiles still holds when the
   * grid changes.
   */
  void draw(double[] quantiles, double[] values, int[] bins, double[] weight, int size) {
    double parts = guide.length;
    double width = 1.0 / slope.length;
    for (int i = 0; i < size; i++) {
      double quantile = quantiles[i];
      int bin = guide[(int) (quantile * parts)];
      // The sign bit in place of a branch, which could not be predicted. More steps are rare.
      bin += (int) (Double.doubleToRawLongBits(below[bin + 1] - quantile) >>> 63);
      if (quantile > below[bin + 1]) {
        bin = search(quantile, bin);
      }
      values[i] = width * bin + slope[bin] * (quantile - below[bin]);
      bins[i] = bin;
      weight[i] *= slope[bin];
    }
  }

  private int search(double quantile, int from) {
    int bin = from;
    while (quantile > below[bin + 1]) {
      bin++;
    }
    return bin;
  }
}
