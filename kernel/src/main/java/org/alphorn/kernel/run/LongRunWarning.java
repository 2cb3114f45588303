package org.alphorn.kernel.run;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;

/**
 * Warns when a run turns out to need hours, and again if that grows tenfold. It decides nothing.
 */
public final class LongRunWarning {
  private static final double HOUR = 3600;

  /** Before this, Java's own start distorts the rate. */
  private static final double MIN_SECONDS = 3;

  private final long events;
  private final Consumer<String> warnings;
  private final DoubleSupplier clock;
  private final double start;
  private double trials;
  private double notable = HOUR;

  /** For a run of so many events, with a clock in seconds. */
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
    if (elapsed >= MIN_SECONDS && seconds > notable) {
      notable = 10 * seconds;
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
