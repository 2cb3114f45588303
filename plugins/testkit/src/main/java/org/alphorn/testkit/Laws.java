package org.alphorn.testkit;

import java.util.Locale;

/** The assertions that the checks share. */
final class Laws {
  /** A sound plugin is this many standard deviations off less than once in a million. */
  static final double DEVIATIONS = 5;

  private Laws() {}

  static void require(boolean holds, String message) {
    if (!holds) {
      throw new AssertionError(message);
    }
  }

  static void requireAgreement(double value, double wanted, double error, String subject) {
    require(
        Math.abs(value - wanted) <= DEVIATIONS * error,
        String.format(
            Locale.ROOT,
            "%s is %.5g, but should be %.5g, within an error of %.2g.",
            subject,
            value,
            wanted,
            error));
  }
}
