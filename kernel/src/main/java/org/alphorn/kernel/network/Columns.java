package org.alphorn.kernel.network;

import java.util.Arrays;
import org.alphorn.kernel.simd.Arena;
import org.alphorn.kernel.simd.ColumnFormula;
import org.alphorn.kernel.simd.Lanes;

/** Numbered columns, one after the other in an arena. */
final class Columns {
  private final Arena arena;

  Columns(Lanes lanes) {
    arena = new Arena(lanes);
  }

  /** Makes room for a number of columns. What they held is lost. */
  void reserve(int count) {
    arena.clear(count * ColumnFormula.STRIDE);
  }

  void fill(int from, int count, double value) {
    Arrays.fill(arena.values(), start(from), start(from + count), value);
  }

  void set(int column, double[] values) {
    System.arraycopy(values, 0, arena.values(), start(column), values.length);
  }

  /** Hands the columns from a given one on to a formula, as its next operand. */
  void pass(int from, ColumnFormula formula) {
    formula.with(arena.values(), start(from));
  }

  private int start(int column) {
    return arena.origin() + column * ColumnFormula.STRIDE;
  }
}
