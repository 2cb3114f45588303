package org.alphorn.kernel.simd;

/**
 * One thread's working space, with an origin at the start of a cache line: vectors that straddle
 * two lines take up to twice as long. Java neither aligns an array nor tells its address, so the
 * origin is found by timing a copy at each place. No result depends on it.
 */
public final class Arena {
  private static final int PROBE_CELLS = 8;
  private static final int PROBE_STEPS = 64;
  private static final int PROBE_ROUNDS = 3;

  /** The garbage collector may move the array, so the search is repeated after so many uses. */
  private static final int USES_PER_SEARCH = 256;

  private record Copy() implements Formula {
    @Override
    public void define(Operands operands) {
      for (int cell = 0; cell < PROBE_CELLS; cell++) {
        operands.write(0, cell, operands.real(1, cell));
      }
    }
  }

  private final StepKernel copy;
  private final int[] probe = new int[2 * PROBE_STEPS];
  private double[] values = new double[Program.offset(2 * PROBE_CELLS + 1)];
  private int origin;
  private int uses;

  public Arena(Lanes lanes) {
    copy = lanes.kernel(new Copy());
    for (int step = 0; step < PROBE_STEPS; step++) {
      probe[2 * step] = Program.offset(PROBE_CELLS);
    }
  }

  /** Makes room for so many numbers from the origin on. What it held is lost. */
  public void clear(int size) {
    if (values.length < size + Lanes.GROUP) {
      values = new double[size + Lanes.GROUP];
      uses = 0;
    }
    if (uses++ % USES_PER_SEARCH == 0) {
      findOrigin();
    }
  }

  public double[] values() {
    return values;
  }

  public int origin() {
    return origin;
  }

  private void findOrigin() {
    long min = Long.MAX_VALUE;
    for (int attempt = 0; attempt < PROBE_ROUNDS * Lanes.GROUP; attempt++) {
      int place = attempt % Lanes.GROUP;
      long start = System.nanoTime();
      copy.run(values, place, probe, 0, probe.length);
      long time = System.nanoTime() - start;
      if (time < min) {
        min = time;
        origin = place;
      }
    }
  }
}
