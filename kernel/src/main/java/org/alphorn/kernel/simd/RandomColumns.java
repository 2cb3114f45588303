package org.alphorn.kernel.simd;

/**
 * Uniform random numbers by the column. Each place in a column has its own xoshiro256+ generator
 * (Blackman and Vigna, ACM TOMS 47 (2021) 36), whose state stands in the bits of four columns.
 */
public final class RandomColumns {
  /** The numbers are odd multiples of this: a margin to 0 and 1 that rounding cannot close. */
  public static final double MARGIN = 0x1p-41;

  private static final int WORDS = 4;

  private record Xoshiro() implements Formula {
    @Override
    public void define(Operands operands) {
      Real s0 = operands.real(0);
      Real s1 = operands.real(1);
      Real s3 = operands.real(3);
      Real even = operands.real(2).bitsXor(s0);
      Real odd = s3.bitsXor(s1);
      operands.write(0, 0, s0.bitsXor(odd));
      operands.write(1, 0, s1.bitsXor(even));
      operands.write(2, 0, even.bitsXor(s1.bitsLeft(17)));
      operands.write(3, 0, odd.bitsLeft(45).bitsXor(odd.bitsRight(19)));
      Real oneToTwo = s0.bitsAdd(s3).bitsRight(24).bitsLeft(12).bitsOr(1);
      operands.write(WORDS, 0, oneToTwo.plus(MARGIN - 1));
    }
  }

  private final double[][] state;
  private final ColumnFormula step;

  /** Makes the generators, which must be seeded before use. */
  public RandomColumns(Lanes lanes, int capacity) {
    state = new double[WORDS][capacity];
    step = lanes.onColumns(new Xoshiro());
  }

  /** Starts each place from a seed of its own, with the first words of that seed's SplitMix64. */
  public void seed(long[] seeds, int size) {
    for (int word = 0; word < WORDS; word++) {
      double[] column = state[word];
      for (int place = 0; place < size; place++) {
        column[place] = Double.longBitsToDouble(splitMix(seeds[place], word + 1));
      }
    }
  }

  /** Any word of SplitMix64's sequence (Steele, Lea and Flood, OOPSLA 2014), without an object. */
  public static long splitMix(long seed, int index) {
    long z = seed + index * 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  public void fill(double[] column, int size) {
    for (double[] word : state) {
      step.with(word);
    }
    step.with(column).run(size);
  }
}
