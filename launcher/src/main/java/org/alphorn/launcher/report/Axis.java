package org.alphorn.launcher.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** The range of a plot in one direction, and its ticks. */
record Axis(double from, double to, boolean logarithmic) {
  private static final int MAX_TICKS = 6;

  /** Returns an axis of exactly this range, or a slightly wider one if the range is empty. */
  static Axis linear(double from, double to) {
    double room = from < to ? 0 : Math.max(Math.abs(from) / 100, Double.MIN_NORMAL);
    return new Axis(from - room, to + room, false);
  }

  /**
   * Returns an axis that covers a little more than this range of positive numbers, and at least a
   * decade.
   */
  static Axis logarithmic(double from, double to) {
    double room = Math.max(1.5, Math.sqrt(11 * from / to));
    return new Axis(from / room, to * room, true);
  }

  /**
   * Returns the position of a value along the axis, from 0 to 1. Values out of range stop at the
   * ends.
   */
  double place(double value) {
    double place =
        logarithmic
            ? Math.log(Math.max(from, value) / from) / Math.log(to / from)
            : (value - from) / (to - from);
    return place > 0 ? Math.min(1, place) : 0;
  }

  /** Each tick's label by its value. */
  Map<Double, String> ticks(int wanted) {
    Map<Double, String> ticks = new LinkedHashMap<>();
    int max = Math.min(wanted, MAX_TICKS);
    if (logarithmic) {
      int first = (int) Math.ceil(Math.log10(from));
      int last = (int) Math.floor(Math.log10(to));
      for (int power = first; power <= last; power += 1 + (last - first) / max) {
        ticks.put(
            Math.pow(10, power),
            first >= -2 && last <= 3
                ? Numbers.plain(BigDecimal.ONE.scaleByPowerOfTen(power))
                : Numbers.tenTo(power));
      }
    } else {
      BigDecimal decade =
          BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10((to - from) / max)));
      BigDecimal step =
          IntStream.of(1, 2, 5, 10, 20)
              .mapToObj(factor -> decade.multiply(BigDecimal.valueOf(factor)))
              .filter(each -> each.doubleValue() * max >= to - from)
              .findFirst()
              .orElseThrow();
      BigDecimal tick =
          BigDecimal.valueOf(from).divide(step, 0, RoundingMode.CEILING).multiply(step);
      for (int count = 0;
          count <= max && tick.doubleValue() <= to;
          count++, tick = tick.add(step)) {
        ticks.put(tick.doubleValue(), Numbers.plain(tick));
      }
    }
    return ticks;
  }
}
