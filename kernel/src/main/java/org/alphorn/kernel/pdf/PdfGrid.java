package org.alphorn.kernel.pdf;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * The momentum densities x f(x, Q) of a proton, interpolated between knots as by LHAPDF: never
 * across a threshold in Q, and bilinearly in a subgrid of only two scales. They vanish beyond the
 * last knot in x, and for any parton but the gluon and the five lighter quarks and antiquarks.
 * Immutable.
 */
public final class PdfGrid {
  /** LHAPDF's names. Those with LOG work in ln x and ln Q², the others in x and Q². */
  enum Interpolator {
    LOGCUBIC,
    LOG,
    CUBIC,
    LINEAR
  }

  private final boolean logarithmic;
  private final Extrapolator extrapolator;

  /** The extent of the grid, in logarithms. */
  private final KnotAxis logFractions;

  private final KnotAxis logScales;
  private final KnotAxis curvedX;
  private final KnotAxis linearX;
  private final KnotAxis scales;

  /**
   * The values of x f by scale, x and flavour, within a border of zeros that lets every stencil be
   * 4 × 4.
   */
  private final double[] values;

  private final int rowLength;

  /**
   * A grid with these knots and values.
   *
   * @param logX rising knots in ln x
   * @param logScaleSquared rising knots in ln(Q²/GeV²), with each threshold twice
   * @param xf by scale, flavour in the order of {@link PartonIndex}, and x
   */
  PdfGrid(
      double[] logX,
      double[] logScaleSquared,
      double[][][] xf,
      Interpolator interpolator,
      Extrapolator extrapolator) {
    this.extrapolator = extrapolator;
    logarithmic = interpolator == Interpolator.LOGCUBIC || interpolator == Interpolator.LOG;
    boolean cubic = interpolator == Interpolator.LOGCUBIC || interpolator == Interpolator.CUBIC;
    Function<double[], KnotAxis> axis = cubic ? KnotAxis::cubic : KnotAxis::linear;
    logFractions = KnotAxis.linear(logX);
    logScales = KnotAxis.linear(logScaleSquared);
    double[] fractions = Arrays.stream(logX).map(this::variable).toArray();
    curvedX = axis.apply(fractions);
    linearX = KnotAxis.linear(fractions);
    scales = axis.apply(Arrays.stream(logScaleSquared).map(this::variable).toArray());
    rowLength = (logX.length + 2) * PartonIndex.COUNT;
    values = new double[(logScaleSquared.length + 2) * rowLength];
    for (int q = 0; q < logScaleSquared.length; q++) {
      for (int flavour = 0; flavour < PartonIndex.COUNT; flavour++) {
        for (int x = 0; x < logX.length; x++) {
          values[(q + 1) * rowLength + (x + 1) * PartonIndex.COUNT + flavour] = xf[q][flavour][x];
        }
      }
    }
  }

  /**
   * x f for one parton (21 is the gluon) at the scale Q. Unlike {@link #evaluate} it may be
   * negative.
   */
  public double xf(int pdg, double x, double scale) {
    return single(pdg, StrictMath.log(x), 2 * StrictMath.log(scale));
  }

  /**
   * Sets {@code xf[k][i]} to x f of the parton {@code pdgCodes[k]} at each of the first {@code
   * size} points, given by ln x and ln(Q²/GeV²). What would be negative or NaN is 0. Allocates
   * nothing inside the grid.
   */
  public void evaluate(
      double[] logX, double[] logScaleSquared, int size, int[] pdgCodes, double[][] xf) {
    for (int i = 0; i < size; i++) {
      boolean inside = isInside(logX[i], logScaleSquared[i]);
      if (inside) {
        interpolate(logX[i], logScaleSquared[i], pdgCodes, xf, i);
      }
      for (int k = 0; k < pdgCodes.length; k++) {
        double value = inside ? xf[k][i] : single(pdgCodes[k], logX[i], logScaleSquared[i]);
        xf[k][i] = value > 0 ? value : 0;
      }
    }
  }

  /** The x of the first knot. */
  public double minFraction() {
    return FastMath.exp(logFractions.knot(0));
  }

  /** Whether the knots span this ln(Q²/GeV²). */
  public boolean hasScale(double logScaleSquared) {
    return logScales.clamp(logScaleSquared) == logScaleSquared;
  }

  /**
   * Whether the proton has this parton anywhere. False if the set does not list it, or lists only
   * zeros, as sets with three or four flavours do.
   */
  public boolean holds(int pdg) {
    int flavour = PartonIndex.index(pdg);
    return flavour != PartonIndex.ABSENT
        && IntStream.iterate(flavour, at -> at < values.length, at -> at + PartonIndex.COUNT)
            .anyMatch(at -> values[at] > 0);
  }

  /** A hash of the values, which tells grids apart. */
  public int fingerprint() {
    return Arrays.hashCode(values);
  }

  private boolean isInside(double logX, double logScaleSquared) {
    return logX < 0 && logFractions.clamp(logX) == logX && hasScale(logScaleSquared);
  }

  private double single(int pdg, double logX, double logScaleSquared) {
    DoubleBinaryOperator inside =
        (x, q) -> {
          double[][] xf = {{0}};
          interpolate(x, q, new int[] {pdg}, xf, 0);
          return xf[0][0];
        };
    if (isInside(logX, logScaleSquared)) {
      return inside.applyAsDouble(logX, logScaleSquared);
    }
    return logX < 0 && logX <= logFractions.clamp(logX)
        ? extrapolator.at(inside, logFractions, logScales, logX, logScaleSquared)
        : 0;
  }

  private void interpolate(
      double logX, double logScaleSquared, int[] pdgCodes, double[][] xf, int point) {
    double q = variable(logScaleSquared);
    int row = scales.interval(q);
    double dq = q - scales.knot(row);
    double q0 = scales.weight(row, 0, dq);
    double q1 = scales.weight(row, 1, dq);
    double q2 = scales.weight(row, 2, dq);
    double q3 = scales.weight(row, 3, dq);

    KnotAxis fractions = scales.standsAlone(row) ? linearX : curvedX;
    double x = variable(logX);
    int column = fractions.interval(x);
    double dx = x - fractions.knot(column);
    double x0 = fractions.weight(column, 0, dx);
    double x1 = fractions.weight(column, 1, dx);
    double x2 = fractions.weight(column, 2, dx);
    double x3 = fractions.weight(column, 3, dx);

    int corner = row * rowLength + column * PartonIndex.COUNT;
    for (int k = 0; k < pdgCodes.length; k++) {
      int flavour = PartonIndex.index(pdgCodes[k]);
      int at = corner + flavour;
      xf[k][point] =
          flavour == PartonIndex.ABSENT
              ? 0
              : q0 * alongX(at, x0, x1, x2, x3)
                  + q1 * alongX(at + rowLength, x0, x1, x2, x3)
                  + q2 * alongX(at + 2 * rowLength, x0, x1, x2, x3)
                  + q3 * alongX(at + 3 * rowLength, x0, x1, x2, x3);
    }
  }

  private double variable(double logarithm) {
    return logarithmic ? logarithm : StrictMath.exp(logarithm);
  }

  private double alongX(int at, double x0, double x1, double x2, double x3) {
    return x0 * values[at]
        + x1 * values[at + PartonIndex.COUNT]
        + x2 * values[at + 2 * PartonIndex.COUNT]
        + x3 * values[at + 3 * PartonIndex.COUNT];
  }
}
