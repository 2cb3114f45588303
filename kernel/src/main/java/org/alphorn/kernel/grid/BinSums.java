package org.alphorn.kernel.grid;

import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Encoder;

/** Σ w² in each bin of each axis, of points drawn from one grid. */
public final class BinSums {
  final double[][] squares;
  private double second;
  private double fourth;

  BinSums(double[][] zeros) {
    squares = zeros;
  }

  public static BinSums read(Decoder in) {
    var sums = new BinSums(in.table());
    sums.second = in.number();
    sums.fourth = in.number();
    return sums;
  }

  public void write(Encoder out) {
    out.table(squares);
    out.number(second);
    out.number(fourth);
  }

  /** The sums of one axis, to add to. Each point is also to be {@link #count}ed, once. */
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
