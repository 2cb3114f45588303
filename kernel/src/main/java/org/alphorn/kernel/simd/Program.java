package org.alphorn.kernel.simd;

import java.util.Arrays;
import java.util.List;

/**
 * A flat list of steps over a work space, run for {@link Lanes#GROUP} events at once. Consecutive
 * steps of one formula are taken in one call. Two programs are equal if they make the same steps.
 */
public final class Program {
  private final List<Formula> formulas;
  private final StepKernel[] kernels;
  private final int[] ends;
  private final int[] code;
  private final int firstConstant;
  private final double[] constants;
  private final int size;

  Program(
      List<Formula> formulas,
      Lanes lanes,
      int[] ends,
      int[] code,
      int firstConstant,
      double[] constants,
      int size) {
    this.formulas = List.copyOf(formulas);
    kernels = formulas.stream().map(lanes::kernel).toArray(StepKernel[]::new);
    this.ends = ends;
    this.code = code;
    this.firstConstant = firstConstant;
    this.constants = constants;
    this.size = size;
  }

  /** The distance from the origin to the first event's entry in a cell. */
  public static int offset(int cell) {
    return cell * Lanes.GROUP;
  }

  /** The length of the work space that it needs. */
  public int size() {
    return size;
  }

  /** The floating-point operations for one event. */
  public long flops() {
    long flops = 0;
    for (int run = 0, from = 0; run < ends.length; from = ends[run++]) {
      var operands = new Operands(formulas.get(run));
      flops += (long) operands.flops() * (ends[run] - from) / operands.count();
    }
    return flops;
  }

  /** Prepares a work space for this program: makes room, and copies the constants in. */
  public void load(Arena arena) {
    arena.clear(size);
    System.arraycopy(
        constants, 0, arena.values(), arena.origin() + firstConstant, constants.length);
  }

  public void run(Arena arena) {
    double[] work = arena.values();
    int origin = arena.origin();
    if (work.length < origin + size) {
      throw new IllegalArgumentException("The work space is too small.");
    }
    for (int run = 0, from = 0; run < kernels.length; from = ends[run++]) {
      kernels[run].run(work, origin, code, from, ends[run]);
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
