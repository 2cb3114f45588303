package org.alphorn.kernel.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Encoder;

/** Points to train a network on, as rows: the conditions, the coordinates, and an importance. */
public final class Lessons {
  private float[] values = {};
  private int length;

  public static Lessons read(Decoder in) {
    var lessons = new Lessons();
    Arrays.stream(in.integers()).forEach(bits -> lessons.add(Float.intBitsToFloat(bits)));
    return lessons;
  }

  public void write(Encoder out) {
    out.integers(IntStream.range(0, length).map(i -> Float.floatToRawIntBits(values[i])).toArray());
  }

  /** Appends the next number of a row. */
  public void add(double value) {
    reserve(1);
    values[length++] = (float) value;
  }

  public void add(Lessons other) {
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
