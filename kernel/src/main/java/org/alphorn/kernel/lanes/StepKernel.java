package org.alphorn.kernel.lanes;

/** A formula compiled to act on slots of a work space. */
interface StepKernel {
  /** Takes the steps whose operands' offsets stand in {@code code}, from one index to another. */
  void run(double[] work, int[] code, int from, int to);
}
