package org.alphorn.kernel.network;

import static org.alphorn.kernel.network.CoordinateDensity.OUTPUTS;
import static org.alphorn.kernel.network.Network.HIDDEN;
import static org.alphorn.kernel.network.Network.INPUTS;

import org.alphorn.kernel.simd.ColumnFormula;
import org.alphorn.kernel.simd.Lanes;

/** One thread's columns for taking a block of points through a network. */
public final class Pass {
  final Columns hidden;

  /** The inputs of all layers, one after the other. */
  final Columns inputs;

  final Columns outputs;

  private final ColumnFormula forward;
  private final ColumnFormula shape;

  /** Whether each layer has outputs of its own, for back-propagation. */
  private final boolean keepsOutputs;

  /** A pass that turns uniform numbers into draws. */
  public static Pass drawing(Lanes lanes) {
    return new Pass(CoordinateDensity.DRAW, lanes);
  }

  Pass(CoordinateDensity shape, Lanes lanes) {
    hidden = new Columns(lanes);
    inputs = new Columns(lanes);
    outputs = new Columns(lanes);
    forward = lanes.onColumns(Layer.FORWARD);
    this.shape = lanes.onColumns(shape);
    keepsOutputs = shape == CoordinateDensity.SCORE;
  }

  /**
   * Takes a column for each condition and each coordinate, and multiplies the column {@code
   * density} by the network's density.
   */
  public void run(
      Network network, double[][] conditions, double[][] coordinates, double[] density, int size) {
    int first = Network.firstShapeLayer(network.conditions);
    int layers = first + network.dimensions;
    hidden.reserve(HIDDEN);
    inputs.reserve(INPUTS * (layers + 1));
    outputs.reserve(OUTPUTS * (keepsOutputs ? layers : 1));
    hidden.fill(0, HIDDEN, 0);
    inputs.fill(0, 1, 1);
    inputs.fill(INPUTS * first + 1, 1, 0);
    for (int condition = 0; condition < network.conditions; condition++) {
      inputs.set(1 + condition, conditions[condition]);
    }
    for (int layer = 0; layer < layers; layer++) {
      int output = keepsOutputs ? OUTPUTS * layer : 0;
      addLayer(network, layer, output, size);
      if (layer >= first) {
        outputs.pass(output, shape);
        shape.with(coordinates[layer - first]).with(density);
        inputs.pass(INPUTS * (layer + 1), shape);
        shape.run(size);
      }
    }
  }

  private void addLayer(Network network, int layer, int output, int size) {
    outputs.fill(output, OUTPUTS, 0);
    for (int unit = 0; unit < HIDDEN; unit += Layer.FORWARD.units) {
      inputs.pass(INPUTS * layer, forward);
      outputs.pass(output, forward);
      hidden.pass(unit, forward);
      forward.run(size, network.parameters, Network.place(layer, unit));
    }
  }
}
