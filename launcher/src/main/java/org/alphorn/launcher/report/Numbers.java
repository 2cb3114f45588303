package org.alphorn.launcher.report;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as they are printed in papers. */
final class Numbers {
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private Numbers() {}

  static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  static String rounded(double value, int digits) {
    return Double.isFinite(value) ? plain(new BigDecimal(value, new MathContext(digits))) : "–";
  }

  /** Formats a value with two significant digits of its error. */
  static String withError(double value, double error) {
    if (!(error > 0 && value > 0 && Double.isFinite(value + error))) {
      return rounded(value, 4);
    }
    int power = usefulPower(new BigDecimal(value));
    BigDecimal shownError = new BigDecimal(error, new MathContext(2)).scaleByPowerOfTen(-power);
    BigDecimal shown =
        new BigDecimal(value)
            .scaleByPowerOfTen(-power)
            .setScale(shownError.scale(), RoundingMode.HALF_EVEN);
    String pair = shown.toPlainString() + " ± " + shownError.toPlainString();
    return power == 0 ? pair : "(" + pair + ") × " + tenTo(power);
  }

  static String plain(BigDecimal number) {
    int power = usefulPower(number);
    String digits =
        number.scaleByPowerOfTen(-power).stripTrailingZeros().toPlainString().replace('-', '−');
    return power == 0 ? digits : (digits.equals("1") ? "" : digits + "×") + tenTo(power);
  }

  /** Returns the power of ten to factor out, or 0 for a number that is short enough without one. */
  private static int usefulPower(BigDecimal number) {
    int power = number.precision() - number.scale() - 1;
    return number.signum() == 0 || (power >= -3 && power < 5) ? 0 : power;
  }

  static String tenTo(int power) {
    return Integer.toString(power)
        .chars()
        .mapToObj(sign -> sign == '-' ? "⁻" : String.valueOf(RAISED.charAt(sign - '0')))
        .collect(joining("", "10", ""));
  }
}
