package org.alphorn.kernel.lanes;

import java.util.Arrays;

/**
 * A flat list of steps over a work space, run for {@link Lanes#GROUP} events at once. Consecutive
 * steps of one formula are taken in one call. Two programs are equal if they make the same steps.
 */
public final class Program {
  /** Where the first cell lies: with the array's header, one cache line from its start. */
  static final int ORIGIN = 6;

  private final StepKernel[] kernels;
  private final int[] ends;
  private final int[] code;
  private final int firstConstant;
  private final double[] constants;
  private final int size;

  Program(
      StepKernel[] kernels,
      int[] ends,
      int[] code,
      int firstConstant,
      double[] constants,
      int size) {
    this.kernels = kernels;
    this.ends = ends;
    this.code = code;
    this.firstConstant = firstConstant;
    this.constants = constants;
    this.size = size;
  }

  /** The index in the work space of the first event's entry in one of the ports' cells. */
  public static int offset(int cell) {
    return ORIGIN + cell * Lanes.GROUP;
  }

  /** The length of the work space that it needs. */
  public int size() {
    return size;
  }

  /** Prepares a work space that another program, or none, has used. */
  public void load(double[] work) {
    System.arraycopy(constants, 0, work, firstConstant, constants.length);
  }

  public void run(double[] work) {
    if (work.length < size) {
      throw new IllegalArgumentException("The work space is too small.");
    }
    for (int run = 0, from = 0; run < kernels.length; from = ends[run++]) {
      kernels[run].run(work, code, from, ends[run]);
    }
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Program that
        && Arrays.equals(kernels, that.kernels)
        && Arrays.equals(code, that.code)
        && Arrays.equals(constants, that.constants);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(code);
  }
}
