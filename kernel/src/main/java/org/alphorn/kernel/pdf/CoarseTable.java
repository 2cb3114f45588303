package org.alphorn.kernel.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Turns a CTEQ or MRST table into a grid. Its knots are too few and too uneven for the grid's own
 * interpolation, so more are first put between them by cubics in ln x and ln ln(Q/Λ).
 */
final class CoarseTable {
  private static final double LAMBDA = 0.2;
  private static final int PARTS_IN_X = 2;
  private static final int PARTS_IN_SCALE = 4;
  private static final int STENCIL = 4;

  /** The new knots for each old one. */
  static final int REFINEMENT = PARTS_IN_X * PARTS_IN_SCALE;

  private CoarseTable() {}

  /**
   * The grid of a table.
   *
   * @param thresholds the knots in Q at which a flavour starts, rising; no cubic reaches across one
   * @param xf by scale, flavour in the order of {@link PartonIndex}, and x
   */
  static PdfGrid refined(double[] x, double[] scales, int[] thresholds, double[][][] xf) {
    double[] logX = Arrays.stream(x).map(StrictMath::log).toArray();
    double[] times =
        Arrays.stream(scales).map(q -> StrictMath.log(StrictMath.log(q / LAMBDA))).toArray();
    List<Knot> fineX = divide(logX, 0, x.length - 1, PARTS_IN_X);
    List<Knot> fineTimes = new ArrayList<>();
    int from = 0;
    for (int to :
        IntStream.concat(Arrays.stream(thresholds), IntStream.of(scales.length - 1)).toArray()) {
      if (to > from) {
        fineTimes.addAll(divide(times, from, to, PARTS_IN_SCALE));
        from = to;
      }
    }
    double[][][] fine = new double[fineTimes.size()][PartonIndex.COUNT][];
    for (int q = 0; q < fine.length; q++) {
      Knot time = fineTimes.get(q);
      Arrays.setAll(
          fine[q],
          flavour ->
              fineX.stream()
                  .mapToDouble(
                      knot -> time.valueOf(row -> knot.valueOf(column -> xf[row][flavour][column])))
                  .toArray());
    }
    return new PdfGrid(
        fineX.stream().mapToDouble(Knot::position).toArray(),
        fineTimes.stream()
            .mapToDouble(knot -> 2 * (StrictMath.exp(knot.position()) + StrictMath.log(LAMBDA)))
            .toArray(),
        fine,
        PdfGrid.Interpolator.LOGCUBIC,
        Extrapolator.CONTINUATION);
  }

  /** A new knot, as Lagrange weights of some old ones from the first on. */
  private record Knot(double position, int first, List<Double> weights) {
    double valueOf(IntToDoubleFunction old) {
      double sum = 0;
      for (int i = 0; i < weights.size(); i++) {
        sum += weights.get(i) * old.applyAsDouble(first + i);
      }
      return sum;
    }
  }

  private static List<Knot> divide(double[] old, int from, int to, int parts) {
    int size = Math.min(STENCIL, to - from + 1);
    List<Knot> knots = new ArrayList<>();
    for (int step = 0; step <= parts * (to - from); step++) {
      int left = from + step / parts;
      double position =
          old[left] + (old[Math.min(to, left + 1)] - old[left]) * (step % parts) / parts;
      int first = Math.max(from, Math.min(left - 1, to + 1 - size));
      List<Double> weights = new ArrayList<>();
      for (int i = first; i < first + size; i++) {
        double weight = 1;
        for (int j = first; j < first + size; j++) {
          weight *= i == j ? 1 : (position - old[j]) / (old[i] - old[j]);
        }
        weights.add(weight);
      }
      knots.add(new Knot(position, first, weights));
    }
    return knots;
  }
}
