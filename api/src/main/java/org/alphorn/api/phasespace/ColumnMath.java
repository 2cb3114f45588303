package org.alphorn.api.phasespace;

/**
 * Elementary functions of the first {@code size} entries of a block's columns, good to a few units
 * in the last place. Unlike those of {@link Math} they give the same bits on every machine, which
 * keeps runs reproducible. A result may overwrite its argument, and entries past {@code size} may
 * change.
 */
public interface ColumnMath {
  /** Computes the exponential, for |x| up to 700. */
  void exp(double[] x, double[] result, int size);

  /** Computes the natural logarithm, for positive normal numbers. */
  void log(double[] x, double[] result, int size);

  /** Computes the sine and the cosine, for |x| up to 10⁵. */
  void sinCos(double[] x, double[] sin, double[] cos, int size);

  /** Computes the azimuth of (x, y), from −π to π. */
  void atan2(double[] y, double[] x, double[] result, int size);
}
