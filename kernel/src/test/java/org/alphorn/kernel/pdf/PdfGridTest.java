package org.alphorn.kernel.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

class PdfGridTest {
  private static final double[] LOG_X = {-12, -9, -8.5, -4, -1, -0.9999, -0.9998, -0.3, 0};

  /** Subgrids of two, three and five knots. */
  private static final double[] LOG_Q2 = {0, 1, 1, 1.5, 3, 3, 4, 7, 8, 15};

  private static final int[] PARTONS = {-5, -4, -3, -2, -1, 21, 1, 2, 3, 4, 5};

  /** Unrelated values from −1 to 9, so that a wrong knot or flavour cannot go unnoticed. */
  private final double[][][] values = new double[LOG_Q2.length][PARTONS.length][];

  private final PdfGrid grid;

  PdfGridTest() {
    var random = new SplittableRandom(1);
    for (double[][] atScale : values) {
      Arrays.setAll(atScale, flavour -> random.doubles(LOG_X.length, -1, 9).toArray());
    }
    grid = new PdfGrid(LOG_X, LOG_Q2, values, PdfGrid.Interpolator.LOGCUBIC, Extrapolator.NEAREST);
  }

  @Property(seed = "1", tries = 500)
  void followsHermitesFormulaInXAndThenInQ(
      @ForAll @DoubleRange(min = -12, max = -1e-5) @Scale(5) double logX,
      @ForAll @DoubleRange(min = 0, max = 15) @Scale(5) double logQ2) {
    assertFollowsHermitesFormula(logX, logQ2);
  }

  @Test
  void findsTheIntervalOnEitherSideOfEveryKnot() {
    for (int x = 1; x < LOG_X.length - 1; x++) {
      for (int q = 1; q < LOG_Q2.length - 1; q++) {
        assertFollowsHermitesFormula(LOG_X[x] - 5e-5, Math.nextDown(LOG_Q2[q]));
        assertFollowsHermitesFormula(LOG_X[x] + 5e-5, Math.nextUp(LOG_Q2[q]));
      }
    }
  }

  @Test
  void returnsTheKnotsAndAtAThresholdThoseOfTheUpperSubgrid() {
    for (int q : new int[] {0, 2, 3, 5, 6, 7, 8, 9}) {
      for (int x = 0; x < LOG_X.length - 1; x++) {
        double[] xf = at(LOG_X[x], LOG_Q2[q]);
        for (int k = 0; k < PARTONS.length; k++) {
          assertThat(xf[k]).isCloseTo(Math.max(0, values[q][k][x]), within(1e-12));
        }
      }
    }
  }

  @Property(seed = "2", tries = 100)
  void isFrozenBeyondItsEdges(@ForAll @DoubleRange(min = 0.01, max = 1000) double excess) {
    assertThat(at(-12 - excess, 5)).containsExactly(at(-12, 5));
    assertThat(at(-2, -excess)).containsExactly(at(-2, 0));
    assertThat(at(-2, 15 + excess)).containsExactly(at(-2, 15));
  }

  @Test
  void vanishesFromXOfOneAndForWhatIsNotANumber() {
    assertThat(at(-1e-9, 5)).isNotEqualTo(new double[PARTONS.length]);
    for (double logX : new double[] {0, 0.1, Double.POSITIVE_INFINITY, Double.NaN}) {
      assertThat(at(logX, 5)).containsOnly(0);
    }
    assertThat(at(-2, Double.NaN)).containsOnly(0);
  }

  @Test
  void holdsNoTopsOrPhotons() {
    for (int pdg : new int[] {6, -6, 22}) {
      assertThat(grid.xf(pdg, 0.01, 100)).isZero();
    }
  }

  @Test
  void blocksAgreeWithSinglePointsAndStopAtTheirSize() {
    double[] logX = {-7, -0.5, -3};
    double[] logQ2 = {2, 9, 4};
    int[] partons = {2, 21, -1};
    double[][] xf = {{-1, -1, -1}, {-1, -1, -1}, {-1, -1, -1}};
    grid.evaluate(logX, logQ2, 2, partons, xf);
    for (int k = 0; k < partons.length; k++) {
      for (int i = 0; i < 2; i++) {
        double single = grid.xf(partons[k], Math.exp(logX[i]), Math.exp(logQ2[i] / 2));
        assertThat(xf[k][i]).isCloseTo(Math.max(0, single), within(1e-9));
      }
      assertThat(xf[k][2]).isEqualTo(-1);
    }
  }

  @Test
  void refusesKnotsThatFormNoSubgrids() {
    for (double[] knots :
        List.of(
            new double[] {1},
            new double[] {1, 3, 2},
            new double[] {1, 1, 2},
            new double[] {1, 2, 2},
            new double[] {1, 2, 2, 2, 3},
            new double[] {1, 2, Double.NaN},
            new double[] {Double.NEGATIVE_INFINITY, 1, 2})) {
      assertThatIllegalArgumentException().isThrownBy(() -> KnotAxis.cubic(knots));
    }
  }

  private void assertFollowsHermitesFormula(double logX, double logQ2) {
    double[] xf = at(logX, logQ2);
    boolean bilinear = logQ2 < 1;
    for (int k = 0; k < PARTONS.length; k++) {
      int flavour = k;
      IntToDoubleFunction atScale =
          q -> interpolate(LOG_X, x -> values[q][flavour][x], logX, bilinear);
      double expected = Math.max(0, interpolate(LOG_Q2, atScale, logQ2, bilinear));
      assertThat(xf[k]).isCloseTo(expected, within(1e-9));
    }
  }

  private double[] at(double logX, double logQ2) {
    double[][] xf = new double[PARTONS.length][1];
    grid.evaluate(new double[] {logX}, new double[] {logQ2}, 1, PARTONS, xf);
    return Arrays.stream(xf).mapToDouble(column -> column[0]).toArray();
  }

  private static double interpolate(
      double[] knots, IntToDoubleFunction f, double point, boolean linear) {
    int i = knots.length - 2;
    while (knots[i] > point) {
      i--;
    }
    double h = knots[i + 1] - knots[i];
    double t = (point - knots[i]) / h;
    if (linear) {
      return (1 - t) * f.applyAsDouble(i) + t * f.applyAsDouble(i + 1);
    }
    return (1 + 2 * t) * (1 - t) * (1 - t) * f.applyAsDouble(i)
        + t * (1 - t) * (1 - t) * h * slope(knots, f, i)
        + t * t * (3 - 2 * t) * f.applyAsDouble(i + 1)
        + t * t * (t - 1) * h * slope(knots, f, i + 1);
  }

  private static double slope(double[] knots, IntToDoubleFunction f, int knot) {
    return Arrays.stream(new int[] {knot - 1, knot + 1})
        .filter(other -> other >= 0 && other < knots.length && knots[other] != knots[knot])
        .mapToDouble(
            other ->
                (f.applyAsDouble(other) - f.applyAsDouble(knot)) / (knots[other] - knots[knot]))
        .average()
        .orElseThrow();
  }
}
