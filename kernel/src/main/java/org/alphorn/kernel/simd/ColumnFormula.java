package org.alphorn.kernel.simd;

import java.util.List;

/**
 * One thread's way to run a formula on columns: bind the operands in their order, then run. All
 * entries up to the size, rounded up to {@link Lanes#GROUP}, take part.
 */
public final class ColumnFormula {
  /** A formula's code, the last cell of each operand, and how many sums it has. */
  record Compiled(ColumnKernel kernel, List<Integer> lastCells, int sums) {}

  /**
   * From one cell of an operand to the next: a column of 256, and a gap that keeps the columns from
   * competing for the same places in the cache.
   */
  public static final int STRIDE = 256 + Lanes.GROUP;

  private final Compiled compiled;
  private final double[][] columns;
  private final int[] starts;
  private final int[] reaches;
  private final double[] none = {};
  private int bound;
  private int shortest = Integer.MAX_VALUE;

  ColumnFormula(Compiled compiled) {
    this.compiled = compiled;
    reaches = compiled.lastCells().stream().mapToInt(cell -> cell * STRIDE).toArray();
    columns = new double[reaches.length][];
    starts = new int[columns.length];
  }

  /** Binds a column to the next operand. */
  public ColumnFormula with(double[] column) {
    return with(column, 0);
  }

  /** Binds the next operand to a column that begins within an array. */
  public ColumnFormula with(double[] array, int start) {
    columns[bound] = array;
    starts[bound] = start;
    shortest = Math.min(shortest, start < 0 ? 0 : array.length - start - reaches[bound]);
    bound++;
    return this;
  }

  public void run(int size) {
    run(size, none, 0);
  }

  /** Runs the formula with the parameters from index {@code first} on. */
  public void run(int size, double[] parameters, int first) {
    run(size, parameters, first, none);
  }

  /**
   * Runs a formula that has sums. Sum k is left as {@link Lanes#GROUP} partial sums, from {@code
   * GROUP * (first + k)} on.
   */
  public void run(int size, double[] parameters, int first, double[] sums) {
    int whole = (size + Lanes.GROUP - 1) & -Lanes.GROUP;
    // Checked once here, since the start script switches off the check of each vector.
    boolean fits =
        bound == columns.length
            && whole <= shortest
            && first >= 0
            && (compiled.sums() == 0 || Lanes.GROUP * (first + compiled.sums()) <= sums.length);
    bound = 0;
    shortest = Integer.MAX_VALUE;
    if (!fits) {
      throw new IllegalArgumentException("Column functions take the columns of a block only.");
    }
    compiled.kernel().run(columns, starts, parameters, sums, first, whole);
  }
}
