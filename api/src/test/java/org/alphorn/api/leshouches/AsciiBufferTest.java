package org.alphorn.api.leshouches;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AsciiBufferTest {
  @Property(seed = "1", tries = 5000)
  void realsAreRoundedToTwelveDigits(
      @ForAll @LongRange(min = 1L << 52, max = (1L << 53) - 1) long significand,
      @ForAll @IntRange(min = -328, max = 327) int exponent,
      @ForAll boolean negative) {
    assertRounded(Math.scalb((double) (negative ? -significand : significand), exponent - 52));
  }

  @Test
  void realsAreRightAroundEveryPowerOfTenAndOfTwo() {
    for (int exponent = -98; exponent <= 98; exponent++) {
      double power = Double.parseDouble("1e" + exponent);
      assertRounded(power);
      assertRounded(Math.nextDown(power));
      assertRounded(Math.nextUp(power));
      assertRounded(power * (1 - 4e-13));
      assertRounded(power * (1 - 6e-13));
    }
    for (int exponent = -328; exponent <= 328; exponent++) {
      assertRounded(Math.scalb(1.0, exponent));
      assertRounded(Math.nextDown(Math.scalb(1.0, exponent)));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -0.0, 9e-100, -Double.MIN_VALUE})
  void negligibleRealsAreZero(double value) {
    assertThat(new AsciiBuffer(0).real(value)).hasToString("  0.00000000000e+00");
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY, 1e99})
  void realsThatDoNotFitAreRefused(double value) {
    assertThatIllegalArgumentException().isThrownBy(() -> new AsciiBuffer(0).real(value));
  }

  @Property(seed = "2")
  void integersAreAlignedAndKeptApart(
      @ForAll int value, @ForAll @IntRange(min = 1, max = 14) int width) {
    assertThat(new AsciiBuffer(0).integer(value, width))
        .hasToString(String.format(Locale.ROOT, " %" + width + "d", value));
  }

  @Test
  void smallIntegersAreRightInEveryWidth() {
    for (int value = -1_100_000; value <= 1_100_000; value += 1 + Math.abs(value) / 50) {
      for (int width = 1; width <= 8; width++) {
        integersAreAlignedAndKeptApart(value, width);
      }
    }
  }

  private static void assertRounded(double value) {
    String text = new AsciiBuffer(0).real(value).toString();
    assertThat(text).matches(" [ -][1-9]\\.\\d{11}e[+-]\\d\\d");
    var exact = new BigDecimal(value);
    int lastDigit = exact.precision() - exact.scale() - 12;
    assertThat(new BigDecimal(text.strip()).subtract(exact).abs())
        .as("the error of %s for %s", text, value)
        .isLessThanOrEqualTo(new BigDecimal("0.501").scaleByPowerOfTen(lastDigit));
  }
}
