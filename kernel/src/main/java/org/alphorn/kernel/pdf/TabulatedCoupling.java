package org.alphorn.kernel.pdf;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.alphorn.api.phasespace.ColumnMath;
import org.apache.commons.math3.util.FastMath;

/**
 * α_s as by LHAPDF's {@code ipol}: cubic in ln Q², constant above the table and a power of Q below.
 */
final class TabulatedCoupling implements StrongCoupling {
  private final KnotAxis scales;

  /** The table's α_s between two zeros, so that every stencil has four knots. */
  private final double[] values;

  private final double powerBelow;

  /** Takes a table whose scales Q rise, with each threshold twice. */
  TabulatedCoupling(double[] scale, double[] alphaS) {
    if (scale.length != alphaS.length || !Arrays.stream(alphaS).allMatch(each -> each > 0)) {
      throw new IllegalArgumentException("its alpha_s table lacks a positive value for each scale");
    }
    // Some sets repeat their first or last scale, which leaves a subgrid of one knot.
    int[] used =
        IntStream.range(0, scale.length)
            .filter(
                i ->
                    (i > 0 && scale[i - 1] != scale[i])
                        || (i + 1 < scale.length && scale[i + 1] != scale[i]))
            .toArray();
    scales =
        KnotAxis.cubic(
            Arrays.stream(used).mapToDouble(i -> 2 * StrictMath.log(scale[i])).toArray());
    values = new double[used.length + 2];
    for (int knot = 0; knot < used.length; knot++) {
      values[knot + 1] = alphaS[used[knot]];
    }
    powerBelow = StrictMath.log(values[2] / values[1]) / (scales.knot(1) - scales.knot(0));
  }

  @Override
  public double at(double scale) {
    return atLog(2 * FastMath.log(scale));
  }

  @Override
  public void evaluate(
      double[] logScaleSquared, double[] alphaS, int size, double[] scratch, ColumnMath math) {
    for (int i = 0; i < size; i++) {
      alphaS[i] = atLog(logScaleSquared[i]);
    }
  }

  private double atLog(double logScaleSquared) {
    double q = scales.clamp(logScaleSquared);
    if (logScaleSquared < q) {
      return values[1] * StrictMath.exp(powerBelow * (logScaleSquared - q));
    }
    int interval = scales.interval(q);
    double sum = 0;
    for (int place = 0; place < 4; place++) {
      sum += scales.weight(interval, place, q - scales.knot(interval)) * values[interval + place];
    }
    return sum;
  }
}
