package org.alphorn.kernel.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How a set's members combine into an error, by the rules of LHAPDF.
 *
 * @param type as its {@code ErrorType}, such as {@code hessian+as}
 * @param confidenceLevel of a Hessian set, in per cent
 */
public record PdfErrors(String type, double confidenceLevel) {
  /** One standard deviation each way, both as positive numbers. */
  public record Band(double up, double down) {}

  /**
   * The error from one result for each member. With an unknown type it is their envelope. Each
   * {@code +} in the type adds in quadrature the envelope of some variations, which are separated
   * by {@code *} and take the last members.
   */
  public Band of(double[] results) {
    List<String> parts = List.of(type.split("\\+", -1));
    String core = parts.get(0);
    List<List<String>> suffixes =
        parts.stream().skip(1).map(part -> List.of(part.split("\\*", -1))).toList();
    int end =
        results.length - suffixes.stream().flatMap(List::stream).mapToInt(PdfErrors::members).sum();
    if (end < 1) {
      return envelope(results[0], results, 0, results.length);
    }
    double central = results[0];
    List<Band> shifts = new ArrayList<>();
    if (core.equals("hessian")) {
      for (int member = 1; member + 2 <= end; member += 2) {
        shifts.add(envelope(central, results, member, member + 2));
      }
    } else if (core.equals("symmhessian")) {
      for (int member = 1; member < end; member++) {
        shifts.add(symmetric(results[member] - central));
      }
    } else if (core.equals("replicas") && end > 1) {
      central = StatUtils.mean(results, 1, end - 1);
      shifts.add(symmetric(Math.sqrt(StatUtils.variance(results, 1, end - 1))));
    } else {
      shifts.add(envelope(central, results, 0, end));
    }
    for (List<String> variations : suffixes) {
      double up = 0;
      double down = 0;
      for (String variation : variations) {
        Band shift =
            variation.startsWith("$")
                ? symmetric(results[end] - central)
                : envelope(central, results, end, end + members(variation));
        up = Math.max(up, shift.up);
        down = Math.max(down, shift.down);
        end += members(variation);
      }
      shifts.add(new Band(up, down));
    }
    double sigmas =
        core.endsWith("hessian") && confidenceLevel > 0 && confidenceLevel < 100
            ? Math.sqrt(2) * Erf.erfInv(confidenceLevel / 100)
            : 1;
    return new Band(
        inQuadrature(shifts, Band::up) / sigmas, inQuadrature(shifts, Band::down) / sigmas);
  }

  /** A variation is a pair, or one member: with # it counts as it is, and with $ both ways. */
  private static int members(String variation) {
    return variation.startsWith("#") || variation.startsWith("$") ? 1 : 2;
  }

  private static double inQuadrature(List<Band> shifts, ToDoubleFunction<Band> side) {
    double sum = 0;
    for (Band shift : shifts) {
      sum += side.applyAsDouble(shift) * side.applyAsDouble(shift);
    }
    return Math.sqrt(sum);
  }

  /** How far some of the results reach above and below a central one. */
  public static Band envelope(double central, double[] results, int from, int to) {
    var range = Arrays.stream(results, from, to).summaryStatistics();
    return new Band(Math.max(0, range.getMax() - central), Math.max(0, central - range.getMin()));
  }

  private static Band symmetric(double shift) {
    return new Band(Math.abs(shift), Math.abs(shift));
  }
}
