package org.alphorn.launcher.cli;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a flag's time: a number with a unit, or hours, minutes and seconds as on a batch farm. */
final class Seconds implements ITypeConverter<Double> {
  private static final Pattern WITH_UNIT = Pattern.compile("(\\d+(?:\\.\\d+)?)([smhd]?)");
  private static final Pattern CLOCK = Pattern.compile("(\\d+):([0-5]\\d):([0-5]\\d)");

  @Override
  public Double convert(String time) {
    var plain = WITH_UNIT.matcher(time);
    var clock = CLOCK.matcher(time);
    if (plain.matches()) {
      return Double.parseDouble(plain.group(1))
          * switch (plain.group(2)) {
            case "m" -> 60;
            case "h" -> 3600;
            case "d" -> 86_400;
            default -> 1;
          };
    } else if (clock.matches()) {
      return IntStream.rangeClosed(1, 3)
          .mapToDouble(group -> Double.parseDouble(clock.group(group)))
          .reduce(0, (sum, next) -> 60 * sum + next);
    }
    throw new TypeConversionException(
        "\"" + time + "\" is no time. Write one as 45s, 90m, 12h, 2d or 1:30:00.");
  }
}
