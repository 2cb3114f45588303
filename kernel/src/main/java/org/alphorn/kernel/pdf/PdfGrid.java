package org.alphorn.kernel.pdf;

/**
 * The momentum densities x f(x, Q) of a proton, interpolated between knots as by LHAPDF's {@code
 * logcubic}: cubic in ln x and ln Q², never across a threshold in Q, and bilinear in a subgrid of
 * only two scales.
 *
 * <p>Outside the grid the densities are frozen at its edge, except that they vanish from x = 1 on.
 * What would be negative or NaN is 0, and so is any parton but the gluon and the five lighter
 * quarks and antiquarks. Immutable.
 */
public final class PdfGrid {
  private final KnotAxis cubicX;
  private final KnotAxis linearX;
  private final KnotAxis scales;

  /** By scale, x and flavour, within a border of zeros that lets every stencil be 4 × 4. */
  private final double[] values;

  private final int rowLength;

  /**
   * @param logX rising knots in ln x
   * @param logScaleSquared rising knots in ln(Q²/GeV²), with each threshold twice
   * @param xf by scale, flavour in the order of {@link Flavours}, and x
   */
  PdfGrid(double[] logX, double[] logScaleSquared, double[][][] xf) {
    cubicX = KnotAxis.cubic(logX);
    linearX = KnotAxis.linear(logX);
    scales = KnotAxis.cubic(logScaleSquared);
    rowLength = (logX.length + 2) * Flavours.COUNT;
    values = new double[(logScaleSquared.length + 2) * rowLength];
    for (int q = 0; q < logScaleSquared.length; q++) {
      for (int flavour = 0; flavour < Flavours.COUNT; flavour++) {
        for (int x = 0; x < logX.length; x++) {
          values[(q + 1) * rowLength + (x + 1) * Flavours.COUNT + flavour] = xf[q][flavour][x];
        }
      }
    }
  }

  /** x f for one parton (21 is the gluon) at the scale Q. Too slow for a loop over trials. */
  public double xf(int pdg, double x, double scale) {
    double[][] xf = new double[1][1];
    double[] logX = {StrictMath.log(x)};
    double[] logScaleSquared = {2 * StrictMath.log(scale)};
    evaluate(logX, logScaleSquared, 1, new int[] {pdg}, xf);
    return xf[0][0];
  }

  /**
   * Sets {@code xf[k][i]} to x f of the parton {@code pdgCodes[k]} at each of the first {@code
   * size} points, given by ln x and ln(Q²/GeV²). Allocates nothing.
   */
  public void evaluate(
      double[] logX, double[] logScaleSquared, int size, int[] pdgCodes, double[][] xf) {
    for (int i = 0; i < size; i++) {
      double q = scales.clamp(logScaleSquared[i]);
      int row = scales.interval(q);
      double dq = q - scales.knot(row);
      double q0 = scales.weight(row, 0, dq);
      double q1 = scales.weight(row, 1, dq);
      double q2 = scales.weight(row, 2, dq);
      double q3 = scales.weight(row, 3, dq);

      KnotAxis fractions = scales.standsAlone(row) ? linearX : cubicX;
      double x = fractions.clamp(logX[i]);
      int column = fractions.interval(x);
      double dx = x - fractions.knot(column);
      double x0 = fractions.weight(column, 0, dx);
      double x1 = fractions.weight(column, 1, dx);
      double x2 = fractions.weight(column, 2, dx);
      double x3 = fractions.weight(column, 3, dx);

      boolean physical = logX[i] < 0;
      int corner = row * rowLength + column * Flavours.COUNT;
      for (int k = 0; k < pdgCodes.length; k++) {
        int flavour = Flavours.index(pdgCodes[k]);
        double sum = 0;
        if (physical && flavour != Flavours.ABSENT) {
          int at = corner + flavour;
          sum =
              q0 * alongX(at, x0, x1, x2, x3)
                  + q1 * alongX(at + rowLength, x0, x1, x2, x3)
                  + q2 * alongX(at + 2 * rowLength, x0, x1, x2, x3)
                  + q3 * alongX(at + 3 * rowLength, x0, x1, x2, x3);
        }
        xf[k][i] = sum > 0 ? sum : 0;
      }
    }
  }

  private double alongX(int at, double x0, double x1, double x2, double x3) {
    return x0 * values[at]
        + x1 * values[at + Flavours.COUNT]
        + x2 * values[at + 2 * Flavours.COUNT]
        + x3 * values[at + 3 * Flavours.COUNT];
  }
}
