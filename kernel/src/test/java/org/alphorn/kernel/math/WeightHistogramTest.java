package org.alphorn.kernel.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WeightHistogramTest {
  @Property(tries = 100, seed = "1")
  void edgesAnswerAsTheWeightsThemselvesWould(@ForAll long seed) {
    double[] weights = new SplittableRandom(seed).doubles(500, -20, 3).map(Math::exp).toArray();
    var histogram = new WeightHistogram(7);
    var half = new WeightHistogram(7);
    for (int i = 0; i < weights.length; i++) {
      (i % 2 == 0 ? histogram : half).add(weights[i]);
    }
    histogram.add(half, 1, 1);

    double edge = histogram.edgeWithAbove(50);
    assertThat(Arrays.stream(weights).filter(w -> w >= edge).count()).isGreaterThanOrEqualTo(50);
    assertThat(Arrays.stream(weights).filter(w -> w >= 1.01 * edge).count()).isLessThan(50);
    assertThat(histogram.excessOver(edge)).isCloseTo(excess(weights, edge), within(1e-9));
    double maximum = histogram.edgeWithExcess(5);
    assertThat(excess(weights, maximum)).isLessThanOrEqualTo(5);
    assertThat(excess(weights, 0.99 * maximum)).isGreaterThan(5);
  }

  private static double excess(double[] weights, double edge) {
    return Arrays.stream(weights).map(weight -> Math.max(0, weight - edge)).sum();
  }
}
