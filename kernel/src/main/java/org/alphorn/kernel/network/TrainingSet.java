package org.alphorn.kernel.network;

import java.util.Arrays;

/** Points to train a network on, as rows: the conditions, the coordinates, and an importance. */
public final class TrainingSet {
  private float[] values = {};
  private int length;

  public static TrainingSet of(float[] values) {
    var set = new TrainingSet();
    set.values = values;
    set.length = values.length;
    return set;
  }

  /** Returns the numbers of all rows, one row after the other. */
  public float[] values() {
    return Arrays.copyOf(values, length);
  }

  /** Appends the next number of a row. */
  public void add(double value) {
    reserve(1);
    values[length++] = (float) value;
  }

  public void add(TrainingSet other) {
    reserve(other.length);
    System.arraycopy(other.values, 0, values, length, other.length);
    length += other.length;
  }

  int rows(int width) {
    return length / width;
  }

  /** Copies a row to one place in each of as many columns as it is wide. */
  void copy(int row, double[][] columns, int place) {
    for (int column = 0; column < columns.length; column++) {
      columns[column][place] = values[row * columns.length + column];
    }
  }

  private void reserve(int more) {
    if (length + more > values.length) {
      values = Arrays.copyOf(values, (length + more) * 3 / 2);
    }
  }
}
