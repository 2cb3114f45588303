package org.alphorn.kernel.network;

/**
 * An autoregressive density on the unit cube (Larochelle and Murray, AISTATS 2011), given some
 * conditions. Each layer adds two more inputs to the same hidden units, and reads the {@link
 * CoordinateDensity} of the next coordinate from their absolute values. The first inputs are 1 and
 * the conditions; the later ones are two polynomials of each coordinate.
 *
 * <p>The density of a draw is known exactly, so a poor network costs time but never accuracy.
 */
public final class Network {
  static final int HIDDEN = 32;
  static final int INPUTS = 2;

  /** A hidden unit's parameters in one layer: those of the inputs, then of the outputs. */
  static final int PER_UNIT = INPUTS + CoordinateDensity.OUTPUTS;

  /** What is stored of a network. */
  @SuppressWarnings("ArrayRecordComponent") // It is only stored, and never compared.
  public record State(int conditions, int dimensions, double[] parameters) {}

  final int conditions;
  final int dimensions;
  final double[] parameters;

  Network(int conditions, int dimensions, double[] parameters) {
    this.conditions = conditions;
    this.dimensions = dimensions;
    this.parameters = parameters;
  }

  public static Network of(State state) {
    return new Network(state.conditions(), state.dimensions(), state.parameters());
  }

  public State state() {
    return new State(conditions, dimensions, parameters);
  }

  static int parameterCount(int conditions, int dimensions) {
    return place(firstShapeLayer(conditions) + dimensions, 0);
  }

  /** Where a unit's parameters in a layer begin. */
  static int place(int layer, int unit) {
    return (layer * HIDDEN + unit) * PER_UNIT;
  }

  /** The layer that takes the last condition, and so gives the shape of coordinate 0. */
  static int firstShapeLayer(int conditions) {
    return conditions / INPUTS;
  }
}
