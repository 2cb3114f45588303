package org.alphorn.kernel.network;

import static org.alphorn.kernel.network.CoordinateDensity.OUTPUTS;
import static org.alphorn.kernel.network.Network.HIDDEN;
import static org.alphorn.kernel.network.Network.INPUTS;

import java.util.Arrays;
import org.alphorn.api.phasespace.ColumnMath;
import org.alphorn.kernel.simd.ColumnFormula;
import org.alphorn.kernel.simd.Lanes;

/**
 * The direction in which a network's parameters lower the mean squared weight of a batch: the
 * derivative of −ln Σ importance / density.
 */
final class Gradient {
  static final int BATCH = 128;

  /** The batch, as the columns of {@link TrainingSet}. */
  final double[][] batch;

  private final Network network;
  private final double[][] coordinates;
  private final Pass pass;
  private final ColumnMath math;
  private final ColumnFormula backward;
  private final double[] density = new double[BATCH];
  private final double[] pointWeights = new double[BATCH];
  private final Columns derivatives;
  private final double[] partialSums;
  private final double[] gradient;

  Gradient(Network network, Lanes lanes) {
    this.network = network;
    batch = new double[network.conditions + network.dimensions + 1][BATCH];
    coordinates = Arrays.copyOfRange(batch, network.conditions, batch.length - 1);
    math = lanes.math();
    pass = new Pass(CoordinateDensity.SCORE, lanes);
    derivatives = new Columns(lanes);
    backward = lanes.onColumns(Layer.BACKWARD);
    gradient = new double[network.parameters.length];
    partialSums = new double[Lanes.GROUP * gradient.length];
  }

  /**
   * Returns the gradient at the network's present parameters.
   *
   * @param weightExponent the power of its weight that a point counts with: 1 for the mean square,
   *     less while a few points would outweigh all others
   */
  double[] compute(double weightExponent) {
    Arrays.fill(density, 1);
    pass.run(network, batch, coordinates, density, BATCH);
    findPointWeights(weightExponent);
    derivatives.reserve(HIDDEN);
    derivatives.fill(0, HIDDEN, 0);
    int first = Network.firstShapeLayer(network.conditions);
    pass.outputs.fill(0, OUTPUTS * first, 0);
    for (int layer = first + network.dimensions - 1; layer >= 0; layer--) {
      backPropagate(layer);
    }
    addUpLanes();
    return gradient;
  }

  private void findPointWeights(double weightExponent) {
    double[] importance = batch[batch.length - 1];
    double total = 0;
    for (int i = 0; i < BATCH; i++) {
      pointWeights[i] = importance[i] / density[i];
    }
    math.log(pointWeights, pointWeights, BATCH);
    for (int i = 0; i < BATCH; i++) {
      pointWeights[i] *= weightExponent;
    }
    math.exp(pointWeights, pointWeights, BATCH);
    for (int i = 0; i < BATCH; i++) {
      total += pointWeights[i];
    }
    for (int i = 0; i < BATCH; i++) {
      pointWeights[i] /= total;
    }
  }

  private void backPropagate(int layer) {
    int units = Layer.BACKWARD.units;
    for (int unit = 0; unit < HIDDEN; unit += units) {
      pass.inputs.pass(INPUTS * layer, backward);
      pass.outputs.pass(OUTPUTS * layer, backward);
      pass.hidden.pass(unit, backward);
      derivatives.pass(unit, backward);
      backward
          .with(pointWeights)
          .run(BATCH, network.parameters, Network.place(layer, unit), partialSums);
    }
  }

  private void addUpLanes() {
    for (int parameter = 0; parameter < gradient.length; parameter++) {
      double sum = 0;
      for (int lane = 0; lane < Lanes.GROUP; lane++) {
        sum += partialSums[Lanes.GROUP * parameter + lane];
      }
      gradient[parameter] = sum;
    }
  }
}
