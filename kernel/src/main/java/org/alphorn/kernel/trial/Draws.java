package org.alphorn.kernel.trial;

import static org.alphorn.kernel.trial.EventColumns.CAPACITY;

import java.util.Arrays;
import org.alphorn.api.phasespace.PointBlock;
import org.alphorn.kernel.amplitude.Amplitudes;
import org.alphorn.kernel.grid.Grid;
import org.alphorn.kernel.network.Pass;
import org.alphorn.kernel.network.TrainingSet;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.kernel.simd.RandomColumns;

/** Draws a block's helicities and coordinates, and remembers how, for the adaptation. */
final class Draws {
  /** The helicity of each point, for each of the integrand's free legs. */
  final double[][] helicities = new double[Amplitudes.MAX_LEGS][CAPACITY];

  /**
   * The bin of each point, for each axis of the grid; the last axis is the choice of helicities.
   */
  int[][] bins = {};

  private final RandomColumns random;
  private final Pass pass;
  private final double[] density = new double[CAPACITY];
  private double[][] quantiles = {};
  private double[][] helicityTable = {};
  private int dimensions;

  Draws(Lanes lanes, RandomColumns random) {
    this.random = random;
    pass = Pass.drawing(lanes);
  }

  /** Fills the block's coordinates, and sets the weights to one over their density. */
  void draw(Integrand integrand, Sampling sampling, PointBlock block, double[] weight) {
    Grid grid = sampling.grid();
    int size = block.size();
    helicityTable = integrand.freeHelicities;
    dimensions = grid.dimensions();
    if (quantiles.length <= dimensions) {
      quantiles = new double[dimensions + 1][CAPACITY];
      bins = new int[dimensions + 1][CAPACITY];
    }
    for (int axis = 0; axis <= dimensions; axis++) {
      random.fill(quantiles[axis], size);
    }
    Arrays.fill(weight, 1);
    Arrays.fill(density, 1);
    grid.draw(dimensions, quantiles[dimensions], quantiles[dimensions], choices(), weight, size);
    for (int leg = 0; leg < helicityTable.length; leg++) {
      lookUp(helicityTable[leg], choices(), helicities[leg], size);
    }
    if (sampling.network().isPresent()) {
      pass.run(sampling.network().get(), helicities, quantiles, density, size);
      divide(weight, density, size);
    }
    for (int axis = 0; axis < dimensions; axis++) {
      grid.draw(axis, quantiles[axis], block.coordinate(axis), bins[axis], weight, size);
    }
  }

  /** Each point's choice of helicities. */
  int[] choices() {
    return bins[dimensions];
  }

  /** Adds a point to a training set, given its contribution to the mean squared weight. */
  void addToTrainingSet(int point, double square, TrainingSet trainingSet) {
    for (int leg = 0; leg < helicityTable.length; leg++) {
      trainingSet.add(helicityTable[leg][choices()[point]]);
    }
    for (int axis = 0; axis < dimensions; axis++) {
      trainingSet.add(quantiles[axis][point]);
    }
    trainingSet.add(square * density[point]);
  }

  private static void lookUp(double[] table, int[] places, double[] values, int size) {
    for (int i = 0; i < size; i++) {
      values[i] = table[places[i]];
    }
  }

  private static void divide(double[] values, double[] divisors, int size) {
    for (int i = 0; i < size; i++) {
      values[i] /= divisors[i];
    }
  }
}
