package org.alphorn.kernel.pdf;

import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.alphorn.api.card.BadInputException;

/** What densities do at smaller x and at other scales than their grid's, in LHAPDF's names. */
enum Extrapolator {
  /** They keep their value at the edge. */
  NEAREST,
  /** They go on as a power, or as a straight line where they are small. */
  CONTINUATION,
  /** The run stops. */
  ERROR;

  private static final double SMALL = 1e-3;
  private static final double NEGLIGIBLE = 1e-5;
  private static final double STEEPEST = -2.5;
  private static final double STEP = 0.01;

  /** The value at ln x and ln Q² of a density that is known inside the axes. */
  double at(
      DoubleBinaryOperator inside, KnotAxis fractions, KnotAxis scales, double logX, double logQ2) {
    double edge = scales.clamp(logQ2);
    if (this == NEAREST) {
      return inside.applyAsDouble(fractions.clamp(logX), edge);
    } else if (this == ERROR) {
      throw new BadInputException(
          PdfLibrary.KEY,
          String.format(
              Locale.ROOT,
              "The run needs x = %.3g at Q = %.3g GeV, where this PDF set forbids extrapolation. Change the cuts, the scale or the set.",
              StrictMath.exp(logX),
              StrictMath.exp(logQ2 / 2)));
    }
    DoubleBinaryOperator above =
        (x, q) ->
            q <= scales.clamp(q)
                ? inside.applyAsDouble(x, q)
                : line(
                    each -> inside.applyAsDouble(x, each),
                    edge,
                    scales.knot(scales.interval(edge)),
                    q);
    DoubleUnaryOperator atScale =
        q ->
            logX >= fractions.knot(0)
                ? above.applyAsDouble(logX, q)
                : line(
                    each -> above.applyAsDouble(each, q),
                    fractions.knot(0),
                    fractions.knot(1),
                    logX);
    if (logQ2 >= edge) {
      return atScale.applyAsDouble(logQ2);
    }
    double value = atScale.applyAsDouble(edge);
    double slope =
        Math.abs(value) < NEGLIGIBLE
            ? 1
            : Math.max(
                STEEPEST,
                (atScale.applyAsDouble(edge + StrictMath.log1p(STEP)) / value - 1) / STEP);
    double ratio = StrictMath.exp(logQ2 - edge);
    return value * StrictMath.pow(ratio, slope * ratio + 1 - ratio);
  }

  private static double line(DoubleUnaryOperator density, double edge, double next, double point) {
    double a = density.applyAsDouble(edge);
    double b = density.applyAsDouble(next);
    double t = (point - edge) / (next - edge);
    return a > SMALL && b > SMALL ? a * StrictMath.pow(b / a, t) : a + t * (b - a);
  }
}
