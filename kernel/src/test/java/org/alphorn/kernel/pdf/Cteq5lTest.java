package org.alphorn.kernel.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.alphorn.api.testing.Requirements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Cteq5lTest {
  private static final PdfGrid GRID = Cteq5l.compute().grid();

  /** The table runs through b, c, s, d̄, ū, g, u, d; its heavier quarks equal their antiquarks. */
  @ParameterizedTest
  @CsvSource({
    "5, 0", "-5, 0", "4, 1", "-4, 1", "3, 2", "-3, 2", "-1, 3", "-2, 4", "21, 5", "2, 6", "1, 7"
  })
  void matchesTheAuthorsTableToOnePercent(int pdg, int block) throws IOException {
    String table = Files.readString(Requirements.sharedFile("pdf/tables/cteq5l.tbl"));
    double[] scales = numbers(table, "I =0, NT)", 2, 15);
    double[] fractions = numbers(table, "I =0, NX)", 1, 91);
    int nodes = scales.length * fractions.length;
    double[] f = numbers(table, "Distribution Table:", block * nodes, nodes);

    double[] deviations =
        IntStream.range(0, nodes)
            .filter(node -> fractions[node % 91] > 1e-4 && fractions[node % 91] < 0.36)
            .filter(node -> scales[node / 91] > 23 && scales[node / 91] < 770)
            .mapToDouble(
                node -> {
                  double x = fractions[node % 91];
                  return Math.abs(GRID.xf(pdg, x, scales[node / 91]) / (x * f[node]) - 1);
                })
            .toArray();
    assertThat(deviations).hasSize(51 * 5);
    assertThat(Arrays.stream(deviations).max().orElseThrow()).isLessThan(0.01);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.2, 3, 10, 91.188, 1e3, 1e5})
  void partonsCarryTheProtonsMomentum(double scale) {
    double momentum =
        integral(
            x -> x * IntStream.rangeClosed(-5, 5).mapToDouble(pdg -> GRID.xf(pdg, x, scale)).sum());
    assertThat(momentum).isCloseTo(1, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.2, 3, 10, 91.188, 1e3, 1e5})
  void valenceQuarksAreTwoUpAndOneDown(double scale) {
    double[] expected = {1, 2, 0, 0, 0};
    for (int pdg = 1; pdg <= 5; pdg++) {
      int quark = pdg;
      double number = integral(x -> GRID.xf(quark, x, scale) - GRID.xf(-quark, x, scale));
      assertThat(number).isCloseTo(expected[pdg - 1], within(1e-3 * expected[pdg - 1]));
    }
  }

  @ParameterizedTest
  @CsvSource({"4, 1.3", "5, 4.5"})
  void heavyQuarksStartAtTheirMasses(int pdg, double mass) {
    assertThat(GRID.xf(pdg, 0.01, mass * 0.999)).isZero();
    assertThat(GRID.xf(pdg, 0.01, mass)).isZero();
    assertThat(GRID.xf(pdg, 0.01, mass * 1.001)).isStrictlyBetween(0.0, 1e-3);
  }

  @Test
  void hasTheSameBitsOnEveryMachine() {
    double[] samples =
        IntStream.range(0, 1000)
            .mapToDouble(i -> GRID.xf(i % 11 - 5, StrictMath.exp(-0.016 * i), 1 + i * i / 10.0))
            .toArray();
    // Not a physics reference: any deliberate change of the evolution changes this number.
    assertThat(Arrays.hashCode(samples)).isEqualTo(-670958489);
  }

  /** ∫ d ln x from 0 to 1, continued below the grid as the power of x seen at its end. */
  private static double integral(DoubleUnaryOperator integrand) {
    double reach = 16;
    int steps = 1600;
    double sum = 0;
    for (int i = 0; i < steps; i++) {
      sum += integrand.applyAsDouble(Math.exp(-(i + 0.5) * reach / steps)) * reach / steps;
    }
    double edge = integrand.applyAsDouble(Math.exp(-reach));
    double power = Math.log(integrand.applyAsDouble(Math.exp(1 - reach)) / edge);
    return edge == 0 ? sum : sum + edge / power;
  }

  private static double[] numbers(String table, String label, int skipped, int count) {
    String rest = table.substring(table.indexOf(label) + label.length());
    return Arrays.stream(rest.strip().split("\\s+", -1))
        .skip(skipped)
        .limit(count)
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
