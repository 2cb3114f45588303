package org.alphorn.kernel.grid;

/** Σ w² in each bin of each axis, of points drawn from one grid. */
public final class BinSums {
  /** What is stored: Σ w² by axis and bin, and the totals Σ w² and Σ w⁴. */
  @SuppressWarnings("ArrayRecordComponent") // It is only stored, and never compared.
  public record State(double[][] squares, double second, double fourth) {}

  final double[][] squares;
  private double second;
  private double fourth;

  BinSums(double[][] zeros) {
    squares = zeros;
  }

  public static BinSums of(State state) {
    var sums = new BinSums(state.squares());
    sums.second = state.second();
    sums.fourth = state.fourth();
    return sums;
  }

  public State state() {
    return new State(squares, second, fourth);
  }

  /**
   * Returns the sums of one axis, for the caller to add to. The caller also passes each point to
   * {@link #count}, once.
   */
  public double[] axis(int axis) {
    return squares[axis];
  }

  public void count(double square) {
    second += square;
    fourth += square * square;
  }

  /** Adds another's points, with their weights multiplied by a factor. */
  public void add(BinSums other, double factor) {
    double square = factor * factor;
    for (int axis = 0; axis < squares.length; axis++) {
      for (int bin = 0; bin < squares[axis].length; bin++) {
        squares[axis][bin] += square * other.squares[axis][bin];
      }
    }
    second += square * other.second;
    fourth += square * square * other.fourth;
  }

  /** How many points of equal weight the sums are worth. */
  double effectivePoints() {
    return fourth > 0 ? second * second / fourth : 0;
  }
}
