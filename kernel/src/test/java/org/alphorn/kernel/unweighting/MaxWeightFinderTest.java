package org.alphorn.kernel.unweighting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.alphorn.kernel.math.WeightHistogram;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Weights with the tail P(w > x) = x^(−1 / shape), of which a part shape m^(1 − 1 / shape) lies
 * above m.
 */
class MaxWeightFinderTest {
  private static final int SAMPLES = 200;
  private static final double LIMIT = 0.001;

  @ParameterizedTest
  @CsvSource({"0.15, 1000", "0.3, 1000", "0.3, 10000", "0.4, 20000"})
  void theReportedOverweightShareIsThatOfFreshPoints(double shape, int weights) {

    assertThat(freshOverReported(shape, weights, true)).isBetween(0.67, 1.5);
  }

  @ParameterizedTest
  @CsvSource({"0.3, 1000", "0.4, 20000"})
  void aSmallSampleUnderratesItsOwn(double shape, int weights) {
    assertThat(freshOverReported(shape, weights, false)).isGreaterThan(1.5);
  }

  @Property(seed = "1", tries = 30)
  void theFitFindsTheShape(
      @ForAll @DoubleRange(min = 0.05, max = 0.4) double shape, @ForAll long seed) {
    var tail = ParetoTail.of(sample(shape, 50_000, new SplittableRandom(seed)), 5000);
    assertThat(tail.shape()).isCloseTo(shape, within(0.1));
  }

  /** Both are summed over many samples, each at the maximum weight that it chooses. */
  private static double freshOverReported(double shape, int weights, boolean fitsTail) {
    var random = new SplittableRandom(1);
    double fresh = 0;
    double reported = 0;
    for (int i = 0; i < SAMPLES; i++) {
      var maxWeightFinder = new MaxWeightFinder(1, fitsTail);
      maxWeightFinder.addWeights(sample(shape, weights, random));
      double maximum = maxWeightFinder.maximumFor(LIMIT);
      assertThat(maxWeightFinder.overweightShare(maximum)).isLessThanOrEqualTo(LIMIT);
      reported += maxWeightFinder.overweightShare(maximum);
      fresh += shape * Math.pow(maximum, 1 - 1 / shape);
    }
    return fresh / reported;
  }

  private static WeightHistogram sample(double shape, int count, SplittableRandom random) {
    WeightHistogram weights = WeightHistogram.fine();
    random.doubles(count).forEach(u -> weights.add(Math.pow(1 - u, -shape)));
    return weights;
  }
}
