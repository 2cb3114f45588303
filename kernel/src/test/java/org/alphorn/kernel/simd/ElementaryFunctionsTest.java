package org.alphorn.kernel.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.alphorn.api.phasespace.ColumnMath;
import org.alphorn.kernel.testing.TestModel;
import org.junit.jupiter.api.Test;

class ElementaryFunctionsTest {
  private static final int SIZE = 61;
  private static final ColumnMath VECTOR = TestModel.LANES.math();
  private static final ColumnMath SCALAR = Lanes.atMost(1).math();

  @Property(tries = 100, seed = "1")
  void agreeWithTheJdkToRounding(@ForAll long seed) {
    double[] x = column(seed, 700);
    double[] y = column(~seed, 1e5);
    double[][] results = all(VECTOR, x, y);
    for (int i = 0; i < SIZE; i++) {
      double exp = StrictMath.exp(x[i]);
      assertThat(results[0][i]).isCloseTo(exp, within(3 * Math.ulp(exp)));
      double log = StrictMath.log(results[0][i]);
      assertThat(results[1][i]).isCloseTo(log, within(3 * Math.ulp(log)));
      assertThat(results[2][i]).isCloseTo(StrictMath.sin(y[i]), within(1e-15));
      assertThat(results[3][i]).isCloseTo(StrictMath.cos(y[i]), within(1e-15));
      assertThat(results[4][i]).isCloseTo(StrictMath.atan2(y[i], x[i]), within(1e-15));
    }
  }

  @Property(tries = 100, seed = "2")
  void giveTheSameBitsWithAndWithoutVectors(@ForAll long seed) {
    double[] x = column(seed, 700);
    double[] y = column(~seed, 1e5);
    assertThat(all(VECTOR, x, y)).isDeepEqualTo(all(SCALAR, x, y));
  }

  @Test
  void refuseColumnsThatAVectorWouldOverrun() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> VECTOR.exp(new double[5], new double[5], 5));
  }

  /** Both signs, with sizes over six decades. */
  private static double[] column(long seed, double largest) {
    var random = new SplittableRandom(seed);
    double[] column = new double[64];
    Arrays.setAll(
        column, i -> random.nextDouble(-largest, largest) / Math.pow(10, random.nextInt(6)));
    return column;
  }

  private static double[][] all(ColumnMath math, double[] x, double[] y) {
    double[][] results = new double[5][64];
    math.exp(x, results[0], SIZE);
    math.log(results[0], results[1], SIZE);
    math.sinCos(y, results[2], results[3], SIZE);
    math.atan2(y, x, results[4], SIZE);
    return Arrays.stream(results).map(each -> Arrays.copyOf(each, SIZE)).toArray(double[][]::new);
  }
}
