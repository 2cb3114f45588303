package org.alphorn.kernel.lanes;

/** A formula compiled to act on columns, one for each operand. */
interface ColumnKernel {
  /** The columns must be long enough for {@code size} rounded up to {@link Lanes#GROUP}. */
  void run(double[] first, double[] second, double[] third, int size);
}
