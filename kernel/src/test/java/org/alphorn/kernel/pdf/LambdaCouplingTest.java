package org.alphorn.kernel.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.alphorn.api.phasespace.ColumnMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LambdaCouplingTest {
  private static final double Z_MASS = 91.188;

  @ParameterizedTest
  @CsvSource({
    "0.2018, 2, 0.1160", "0.226, 2, 0.1180", "0.220, 2, 0.1175", "0.239, 2, 0.1190",
    "0.214, 2, 0.1170", "0.267, 2, 0.1210", "0.1437, 1, 0.1270", "0.166748, 1, 0.1300"
  })
  void givesAlpgensValuesAtTheZMass(double lambda5, int loops, double expected) {
    assertThat(new LambdaCoupling(lambda5, loops).at(Z_MASS)).isCloseTo(expected, within(5e-5));
  }

  @Test
  void givesCteq5lsValueAtTheZMass() {
    assertThat(new LambdaCoupling(0.146, 1).at(Z_MASS)).isCloseTo(0.12732, within(5e-6));
  }

  @ParameterizedTest
  @CsvSource({"1, 1.5", "1, 4.5", "2, 1.5", "2, 4.5"})
  void isContinuousAtTheThresholds(int loops, double threshold) {
    var coupling = new LambdaCoupling(0.226, loops);
    assertThat(coupling.at(threshold - 1e-9))
        .isCloseTo(coupling.at(threshold + 1e-9), within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({"1, 1.5, 3", "1.5, 4.5, 4", "4.5, 1000, 5"})
  void runsWithTheActiveFlavours(double from, double to, int flavours) {
    var coupling = new LambdaCoupling(0.146, 1);
    double slope = (1 / coupling.at(to) - 1 / coupling.at(from)) / Math.log(to / from);
    assertThat(slope).isCloseTo((11 - 2 * flavours / 3.0) / (2 * Math.PI), within(1e-12));
  }

  @Property(seed = "1", tries = 200)
  void fallsFromBelowOneAboveTheLeastScale(
      @ForAll @DoubleRange(min = 0.01, max = 0.5) double lambda5,
      @ForAll @IntRange(min = 1, max = 2) int loops) {
    var coupling = new LambdaCoupling(lambda5, loops);
    double previous = 1;
    for (double scale = coupling.minScale(); scale < 1e5; scale *= 1.2) {
      assertThat(coupling.at(scale)).isStrictlyBetween(0.0, previous);
      previous = coupling.at(scale);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void blocksAgreeWithSingleScales(int loops) {
    var coupling = new LambdaCoupling(0.226, loops);
    double[] scales = {1, 1.5, 3, 4.5, 20, 7000};
    double[] logScaleSquared = Arrays.stream(scales).map(q -> Math.log(q * q)).toArray();
    double[] alphaS = new double[scales.length];
    double[] scratch = new double[scales.length];
    Arrays.fill(scratch, Double.NaN);
    coupling.evaluate(logScaleSquared, alphaS, scales.length, scratch, new Logarithms());
    assertThat(alphaS)
        .containsExactly(Arrays.stream(scales).map(coupling::at).toArray(), within(1e-14));
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "NaN, 1", "226, 2", "0.226, 0", "0.226, 3"})
  void refusesParametersThatMakeNoCoupling(double lambda5, int loops) {
    assertThatIllegalArgumentException().isThrownBy(() -> new LambdaCoupling(lambda5, loops));
  }

  private static final class Logarithms implements ColumnMath {
    @Override
    public void log(double[] x, double[] result, int size) {
      for (int i = 0; i < size; i++) {
        result[i] = Math.log(x[i]);
      }
    }

    @Override
    public void exp(double[] x, double[] result, int size) {
      throw new AssertionError("only logarithms are needed");
    }

    @Override
    public void sinCos(double[] x, double[] sin, double[] cos, int size) {
      throw new AssertionError("only logarithms are needed");
    }

    @Override
    public void atan2(double[] y, double[] x, double[] result, int size) {
      throw new AssertionError("only logarithms are needed");
    }
  }
}
