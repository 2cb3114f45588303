package org.alphorn.kernel.unweighting;

import org.alphorn.kernel.grid.Grid;
import org.alphorn.kernel.trial.Trials;

/** What the warm-up learns of one channel's trial weights. */
public final class Survey {
  private static final int RESOLUTION = 2;

  private final double[][] squares;
  private final WeightHistogram weights = new WeightHistogram(RESOLUTION);

  /** Σ wᵏ for k up to 4. */
  private final double[] powers = new double[5];

  public Survey(Grid grid) {
    squares = grid.emptySums();
  }

  public void add(Survey other) {
    for (int axis = 0; axis < squares.length; axis++) {
      addTo(squares[axis], other.squares[axis]);
    }
    addTo(powers, other.powers);
    weights.add(other.weights, 1, 1);
  }

  void add(Trials trials, int count, int passed) {
    trials.addSquares(squares);
    powers[0] += count;
    double[] weight = trials.weights();
    for (int i = 0; i < passed; i++) {
      double square = weight[i] * weight[i];
      powers[1] += weight[i];
      powers[2] += square;
      powers[3] += square * weight[i];
      powers[4] += square * square;
      // The smallest weights say nothing about the maximum, and would only stretch the histogram.
      if (weight[i] * powers[0] > powers[1]) {
        weights.add(weight[i]);
      }
    }
  }

  /** The k-th root of the mean of wᵏ: the mean for k = 1, and nearer the maximum as k grows. */
  public double norm(int k) {
    return StrictMath.pow(powers[k] / powers[0], 1.0 / k);
  }

  /** Those above the mean. */
  public WeightHistogram largeWeights() {
    return weights;
  }

  public double trials() {
    return powers[0];
  }

  /** What these weights say of the grid that they came from. */
  public Grid.Finding finding(Grid grid) {
    return grid.finding(squares, powers[4] > 0 ? powers[2] * powers[2] / powers[4] : 0);
  }

  private static void addTo(double[] sums, double[] more) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += more[i];
    }
  }
}
