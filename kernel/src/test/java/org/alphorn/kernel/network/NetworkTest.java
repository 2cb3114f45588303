package org.alphorn.kernel.network;

import static org.alphorn.kernel.testing.TestModel.LANES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;

class NetworkTest {
  private static final int SIZE = Gradient.BATCH;

  /** The Jacobian of a triangular map is the product of the derivatives of x_k by u_k. */
  @Property(tries = 30, seed = "1")
  void theDensityIsTheJacobianOfTheMapAndTrainingSeesTheSame(
      @ForAll @IntRange(max = 5) int conditions,
      @ForAll @IntRange(min = 1, max = 6) int dimensions,
      @ForAll long seed) {
    var random = new SplittableRandom(seed);
    Network network = randomNetwork(conditions, dimensions, random);
    double[][] given = columns(conditions, random);
    double[][] uniforms = columns(dimensions, random);
    double[][] drawn = copy(uniforms);
    double[] density = density(CoordinateDensity.DRAW, network, given, drawn);
    double[] volume = density.clone();
    for (int axis = 0; axis < dimensions; axis++) {
      double[][] moved = copy(uniforms);
      for (int i = 0; i < SIZE; i++) {
        moved[axis][i] += 1e-8;
      }
      density(CoordinateDensity.DRAW, network, given, moved);
      for (int i = 0; i < SIZE; i++) {
        volume[i] *= (moved[axis][i] - drawn[axis][i]) / 1e-8;
      }
    }
    assertThat(Arrays.stream(volume))
        .allSatisfy(each -> assertThat(each).isCloseTo(1, within(1e-4)));
    assertThat(density(CoordinateDensity.SCORE, network, given, drawn))
        .containsExactly(density, within(1e-8));
  }

  @Property(tries = 10, seed = "1")
  void theMapReachesBothFacesOfTheCube(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    double[][] ends = new double[3][SIZE];
    Arrays.stream(ends).forEach(column -> Arrays.setAll(column, i -> i % 2));
    double[] expected = ends[0].clone();
    density(CoordinateDensity.DRAW, randomNetwork(2, 3, random), columns(2, random), ends);
    Arrays.stream(ends)
        .forEach(column -> assertThat(column).containsExactly(expected, within(1e-9)));
  }

  @Property(tries = 10, seed = "1")
  void theGradientIsThatOfFiniteDifferences(
      @ForAll @IntRange(max = 3) int conditions, @ForAll long seed) {
    var random = new SplittableRandom(seed);
    Network network = randomNetwork(conditions, 3, random);
    var gradient = new Gradient(network, LANES);
    double[][] batch = gradient.batch;
    Arrays.stream(batch).forEach(column -> Arrays.setAll(column, i -> random.nextDouble()));
    double[] slopes = gradient.compute(1);
    for (int parameter : random.ints(20, 0, slopes.length).toArray()) {
      double before = loss(network, batch);
      network.parameters[parameter] += 1e-7;
      double after = loss(network, batch);
      network.parameters[parameter] -= 1e-7;
      assertThat(slopes[parameter]).isCloseTo((before - after) / 1e-7, within(1e-4));
    }
  }

  /** The function 1 + c (2x − 1)(2y − 1) looks flat along each axis, and so to a grid. */
  @Test
  void aStudentLearnsACorrelationThatDependsOnTheCondition() {
    var random = new SplittableRandom(1);
    var trainingSet = new TrainingSet();
    for (int row = 0; row < 100_000; row++) {
      double[] point = {random.nextBoolean() ? 1 : -1, random.nextDouble(), random.nextDouble()};
      Arrays.stream(point).forEach(trainingSet::add);
      trainingSet.add(Math.pow(saddle(point[0], point[1], point[2]), 2));
    }
    Network network = new NetworkTrainer(1, 2).train(trainingSet, LANES);
    var weights = new SummaryStatistics();
    for (int block = 0; block < 200; block++) {
      double[][] sign = {random.ints(SIZE, 0, 2).mapToDouble(bit -> 2 * bit - 1).toArray()};
      double[][] x = columns(2, random);
      double[] density = density(CoordinateDensity.DRAW, network, sign, x);
      for (int i = 0; i < SIZE; i++) {
        weights.addValue(saddle(sign[0][i], x[0][i], x[1][i]) / density[i]);
      }
    }
    assertThat(weights.getMean()).isCloseTo(1, withinPercentage(0.3));
    assertThat(weights.getVariance()).as("a tenth of the uniform density's").isLessThan(1.0 / 90);
  }

  private static double saddle(double sign, double x, double y) {
    return 1 + sign * (2 * x - 1) * (2 * y - 1);
  }

  private static double loss(Network network, double[][] batch) {
    double[][] x = Arrays.copyOfRange(batch, network.conditions, batch.length - 1);
    double[] density = density(CoordinateDensity.SCORE, network, batch, x);
    return Math.log(
        IntStream.range(0, SIZE).mapToDouble(i -> batch[batch.length - 1][i] / density[i]).sum());
  }

  private static double[] density(
      CoordinateDensity shape, Network network, double[][] given, double[][] x) {
    double[] density = new double[SIZE];
    Arrays.fill(density, 1);
    new Pass(shape, LANES).run(network, given, x, density, SIZE);
    return density;
  }

  private static Network randomNetwork(int conditions, int dimensions, SplittableRandom random) {
    int count = Network.parameterCount(conditions, dimensions);
    return new Network(conditions, dimensions, random.doubles(count, -0.3, 0.3).toArray());
  }

  private static double[][] columns(int count, SplittableRandom random) {
    double[][] columns = new double[count][];
    Arrays.setAll(columns, column -> random.doubles(SIZE).toArray());
    return columns;
  }

  private static double[][] copy(double[][] columns) {
    return Arrays.stream(columns).map(double[]::clone).toArray(double[][]::new);
  }
}
