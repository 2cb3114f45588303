package org.alphorn.kernel.simd;

/** A formula compiled to act on columns, one for each operand. It checks no bounds. */
interface ColumnKernel {
  /**
   * Runs the formula on the first entries of the columns.
   *
   * @param starts where each column begins in its array
   * @param first the place of the formula's parameter 0, and of its sum 0
   * @param size a multiple of {@link Lanes#GROUP}
   */
  void run(
      double[][] arrays, int[] starts, double[] parameters, double[] sums, int first, int size);
}
