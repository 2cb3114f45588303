package org.alphorn.kernel.run;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;

/**
 * Warns when a run turns out to need hours, and again if the forecast grows tenfold. It has no
 * effect on the run.
 */
public final class LongRunWarning {
  private static final double HOUR = 3600;

  /** Before this time, Java's own start distorts the rate. */
  private static final double MIN_SECONDS = 3;

  private final long events;
  private final Consumer<String> warnings;
  private final DoubleSupplier clock;
  private final double start;
  private double trials;
  private double nextWarningSeconds = HOUR;

  /** Starts watching a run for a number of events, with a clock that reads in seconds. */
  public LongRunWarning(long events, Consumer<String> warnings, DoubleSupplier clock) {
    this.events = events;
    this.warnings = warnings;
    this.clock = clock;
    start = clock.getAsDouble();
  }

  public void count(long moreTrials) {
    trials += (double) moreTrials;
  }

  /** Takes the trials that the main run seems to need: in all, and from now on. */
  public void expect(double total, double left) {
    double elapsed = clock.getAsDouble() - start;
    double seconds = left * elapsed / trials;
    if (elapsed >= MIN_SECONDS && seconds > nextWarningSeconds) {
      nextWarningSeconds = 10 * seconds;
      warnings.accept(
          String.format(
              Locale.ROOT,
              "This run will take about %.3g hours more, as it needs %s. Loosen the cuts, ask for less, or share it out with --job.",
              seconds / HOUR,
              String.format(
                  Locale.ROOT,
                  events > 0 ? "%.2g trials for each event" : "%.2g trials",
                  total / (double) Math.max(1, events))));
    }
  }
}
