package org.alphorn.kernel.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleFunction;

/**
 * Tabulates the leading-order evolution of three-flavour densities, for x from 10⁻⁷ to 1 and Q up
 * to 10⁵ GeV. Charm and bottom start from zero at their masses, where the one-loop coupling is
 * continuous; there is no top. The result has the same bits on every machine.
 */
final class Evolution {
  private static final double MAX_SCALE = 1e5;

  /**
   * Densities fall ever more steeply towards x = 1, so each range halves the step of the one before
   * and replaces its knots there. Evolution draws only on larger x, so the ranges are independent.
   * The steps are powers of two, so shared knots coincide exactly.
   */
  private static final List<Range> RANGES =
      List.of(
          new Range(1.0 / 8, 129),
          new Range(1.0 / 16, 48),
          new Range(1.0 / 32, 48),
          new Range(1.0 / 64, 48),
          new Range(1.0 / 128, 48));

  /** Equal steps in ln(1/x) from x = 1 down. */
  private record Range(double step, int steps) {}

  /** A knot in Q, with the evolution time since the one before. */
  private record ScaleKnot(double logScaleSquared, int activeFlavours, double time) {}

  private final List<ScaleKnot> scaleKnots = new ArrayList<>();

  Evolution(double inputScale, double charmMass, double bottomMass, double lambda5) {
    double input = 2 * StrictMath.log(inputScale);
    double charm = 2 * StrictMath.log(charmMass);
    double bottom = 2 * StrictMath.log(bottomMass);
    // The logarithms of Λ² that keep 1/α_s = b ln(Q²/Λ²) continuous.
    double pole5 = 2 * StrictMath.log(lambda5);
    double pole4 = bottom - (bottom - pole5) * LambdaCoupling.beta(5) / LambdaCoupling.beta(4);
    double pole3 = charm - (charm - pole4) * LambdaCoupling.beta(4) / LambdaCoupling.beta(3);
    addSubgrid(3, pole3, input, charm, 4);
    addSubgrid(4, pole4, charm, bottom, 12);
    addSubgrid(5, pole5, bottom, 2 * StrictMath.log(MAX_SCALE), 32);
  }

  /** The grid that grows from x f at the input scale, given in the order of {@link PartonIndex}. */
  PdfGrid tabulate(DoubleFunction<double[]> input) {
    double[] logX = knotsInLogX();
    double[][][] xf = new double[scaleKnots.size()][PartonIndex.COUNT][logX.length];
    for (Range range : RANGES) {
      var dglap = new Dglap(range.step(), range.steps() + 1);
      double[][] densities = sample(input, range);
      for (int q = 0; q < scaleKnots.size(); q++) {
        ScaleKnot scaleKnot = scaleKnots.get(q);
        densities = dglap.advance(densities, scaleKnot.activeFlavours(), scaleKnot.time());
        copyToKnots(densities, range, logX, xf[q]);
      }
    }
    return new PdfGrid(
        logX,
        scaleKnots.stream().mapToDouble(ScaleKnot::logScaleSquared).toArray(),
        xf,
        PdfGrid.Interpolator.LOGCUBIC,
        Extrapolator.NEAREST);
  }

  /** Knots at equal steps in time, which at one loop is ln ln(Q²/Λ²) / 2πb. */
  private void addSubgrid(int flavours, double pole, double from, double to, int steps) {
    double growth = StrictMath.log((to - pole) / (from - pole)) / steps;
    double time = growth / (2 * Math.PI * LambdaCoupling.beta(flavours));
    scaleKnots.add(new ScaleKnot(from, flavours, 0));
    for (int i = 1; i < steps; i++) {
      scaleKnots.add(
          new ScaleKnot(pole + (from - pole) * StrictMath.exp(i * growth), flavours, time));
    }
    scaleKnots.add(new ScaleKnot(to, flavours, time));
  }

  private static double[] knotsInLogX() {
    var knots = new TreeSet<Double>();
    for (Range range : RANGES) {
      for (int i = 0; i <= range.steps(); i++) {
        knots.add(-i * range.step());
      }
    }
    return knots.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static double[][] sample(DoubleFunction<double[]> input, Range range) {
    double[][] densities = new double[PartonIndex.COUNT][range.steps() + 1];
    for (int i = 0; i <= range.steps(); i++) {
      double[] xf = input.apply(StrictMath.exp(-i * range.step()));
      for (int flavour = 0; flavour < PartonIndex.COUNT; flavour++) {
        densities[flavour][i] = xf[flavour];
      }
    }
    return densities;
  }

  private static void copyToKnots(double[][] densities, Range range, double[] logX, double[][] xf) {
    for (int i = 0; i <= range.steps(); i++) {
      int knot = Arrays.binarySearch(logX, -i * range.step());
      for (int flavour = 0; flavour < PartonIndex.COUNT; flavour++) {
        xf[flavour][knot] = densities[flavour][i];
      }
    }
  }
}
