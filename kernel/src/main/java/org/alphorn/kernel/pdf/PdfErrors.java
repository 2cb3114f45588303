package org.alphorn.kernel.pdf;

import java.util.Arrays;
import java.util.List;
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

  /** The error from one result for each member. With an unknown type it is their envelope. */
  public Band of(double[] results) {
    List<String> parts = List.of(type.split("\\+", -1));
    double central = results[0];
    double up = 0;
    double down = 0;
    int end = results.length;
    // Each suffix takes the last members: a pair, or one whose shift counts both ways.
    for (int part = parts.size() - 1; part > 0 && end > 3; part--) {
      boolean single = parts.get(part).matches("[#$].*");
      end -= single ? 1 : 2;
      Band shift =
          single
              ? symmetric(Math.abs(results[end] - central))
              : envelope(central, results, end, end + 2);
      up += shift.up * shift.up;
      down += shift.down * shift.down;
    }
    String core = parts.get(0);
    double sigmas =
        core.endsWith("hessian") && confidenceLevel > 0 && confidenceLevel < 100
            ? Math.sqrt(2) * Erf.erfInv(confidenceLevel / 100)
            : 1;
    if (core.endsWith("hessian")) {
      int step = core.equals("hessian") ? 2 : 1;
      for (int member = 1; member + step <= end; member += step) {
        Band shift =
            step == 1
                ? symmetric(results[member] - central)
                : envelope(central, results, member, member + 2);
        up += shift.up * shift.up;
        down += shift.down * shift.down;
      }
    } else {
      Band spread =
          core.equals("replicas") && end > 2
              ? symmetric(Math.sqrt(StatUtils.variance(results, 1, end - 1)))
              : envelope(central, results, 1, end);
      up += spread.up * spread.up;
      down += spread.down * spread.down;
    }
    return new Band(Math.sqrt(up) / sigmas, Math.sqrt(down) / sigmas);
  }

  /** How far some of the results reach above and below a central one. */
  public static Band envelope(double central, double[] results, int from, int to) {
    var range = Arrays.stream(results, from, to).summaryStatistics();
    return new Band(Math.max(0, range.getMax() - central), Math.max(0, central - range.getMin()));
  }

  private static Band symmetric(double shift) {
    return new Band(shift, shift);
  }
}
