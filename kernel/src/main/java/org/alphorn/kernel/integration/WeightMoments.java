package org.alphorn.kernel.integration;

import java.util.Arrays;
import org.alphorn.kernel.math.WeightHistogram;

/** What the warm-up learns of the size of one channel's trial weights. */
public final class WeightMoments {
  /** What is stored: the weights above the mean, Σ wᵏ for k from 0 to 3, and Σ √w. */
  @SuppressWarnings("ArrayRecordComponent") // It is only stored, and never compared.
  public record State(WeightHistogram.State largeWeights, double[] powers, double roots) {}

  private static final int RESOLUTION = 2;

  private final WeightHistogram weights = new WeightHistogram(RESOLUTION);

  /** Σ wᵏ for k up to 3. */
  private final double[] powers = new double[4];

  private double roots;

  public static WeightMoments of(State state) {
    var moments = new WeightMoments();
    moments.weights.restore(state.largeWeights());
    Arrays.setAll(moments.powers, k -> state.powers()[k]);
    moments.roots = state.roots();
    return moments;
  }

  public State state() {
    return new State(weights.state(), powers, roots);
  }

  public void add(WeightMoments other) {
    for (int k = 0; k < powers.length; k++) {
      powers[k] += other.powers[k];
    }
    roots += other.roots;
    weights.add(other.weights, 1, 1);
  }

  void add(double[] weight, int count, int passed) {
    powers[0] += count;
    for (int i = 0; i < passed; i++) {
      roots += Math.sqrt(weight[i]);
      powers[1] += weight[i];
      powers[2] += weight[i] * weight[i];
      powers[3] += weight[i] * weight[i] * weight[i];
      // The smallest weights say nothing about the maximum, and would only stretch the histogram.
      if (weight[i] * powers[0] > powers[1]) {
        weights.add(weight[i]);
      }
    }
  }

  /** The k-th root of the mean of wᵏ: the mean for k = 1, and nearer the maximum as k grows. */
  public double powerMean(int k) {
    return StrictMath.pow(powers[k] / powers[0], 1.0 / k);
  }

  /** The power mean for k = ½. Large weights hardly move it, so a few points measure it. */
  public double halfPowerMean() {
    return roots * roots / (powers[0] * powers[0]);
  }

  /** Returns the weights above the mean. */
  public WeightHistogram largeWeights() {
    return weights;
  }

  public double trials() {
    return powers[0];
  }
}
