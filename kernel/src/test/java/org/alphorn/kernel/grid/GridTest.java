package org.alphorn.kernel.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class GridTest {
  private static final int POINTS = 100_000;

  @Property(tries = 30, seed = "1")
  void drawsFollowTheProbabilitiesAndWeightsUndoThem(
      @ForAll @IntRange(min = 1, max = 40) int bins, @ForAll long seed) {
    double[] raw = new SplittableRandom(seed).doubles(bins, 0.05, 1).toArray();
    double total = Arrays.stream(raw).sum();
    double[] probability = Arrays.stream(raw).map(each -> each / total).toArray();
    double[] x = evenlySpaced();
    int[] bin = new int[POINTS];
    double[] weight = new double[POINTS];
    Arrays.fill(weight, 1);
    new Distribution(probability).draw(x, x, bin, weight, POINTS);

    double[] share = new double[bins];
    double integral = 0;
    int misplaced = 0;
    for (int i = 0; i < POINTS; i++) {
      share[bin[i]] += 1.0 / POINTS;
      integral += weight[i] * 3 * x[i] * x[i] / POINTS;
      misplaced += Math.abs(x[i] * bins - bin[i] - 0.5) > 0.5 + 1e-9 ? 1 : 0;
    }
    assertThat(share).containsExactly(probability, within((double) bins / POINTS));
    assertThat(integral).isCloseTo(1, within(2e-3));
    assertThat(misplaced).isZero();
  }

  @Test
  void adaptingFlattensTheWeightsOfAPeak() {
    Grid grid = Grid.uniform(List.of("x"), 1);
    double[] variance = new double[6];
    for (int round = 0; round < variance.length; round++) {
      double[] x = evenlySpaced();
      int[] bin = new int[POINTS];
      double[] weight = new double[POINTS];
      Arrays.fill(weight, 1);
      grid.draw(0, x, x, bin, weight, POINTS);
      BinSums sums = grid.emptySums();
      double total = 0;
      for (int i = 0; i < POINTS; i++) {
        double square = Math.pow(weight[i] * 10 * Math.exp(-10 * x[i]), 2);
        sums.axis(0)[bin[i]] += square;
        sums.count(square);
        total += square;
      }
      variance[round] = total / POINTS - 1;
      Grid.Update finding = grid.update(sums);
      grid = grid.adapted(finding, new PooledPrior(List.of(finding)));
    }
    assertThat(variance[0]).isCloseTo(4, within(0.01));
    assertThat(variance[5]).isLessThan(0.05);
  }

  private static double[] evenlySpaced() {
    double[] x = new double[POINTS];
    Arrays.setAll(x, i -> (i + 0.5) / POINTS);
    return x;
  }
}
