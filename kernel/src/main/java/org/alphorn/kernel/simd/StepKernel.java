package org.alphorn.kernel.simd;

/** A formula compiled to act on slots of a work space. */
interface StepKernel {
  /**
   * Takes the steps whose operands' offsets from the origin stand in {@code code}, from one index
   * to another.
   */
  void run(double[] work, int origin, int[] code, int from, int to);
}
