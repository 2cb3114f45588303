package org.alphorn.launcher.text;

import static java.util.Locale.ROOT;

import java.io.PrintWriter;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.alphorn.api.card.ValueType;
import org.alphorn.kernel.result.Progress;
import org.alphorn.kernel.result.Progress.Stage;
import org.jspecify.annotations.Nullable;

/** Shows a run's progress: as one redrawn bar on a terminal, and else as occasional lines. */
public final class ProgressDisplay implements Consumer<Progress>, AutoCloseable {
  private static final double SECONDS_BETWEEN_BARS = 0.1;
  private static final double SECONDS_BETWEEN_LINES = 5;
  private static final double SECONDS_BEFORE_ESTIMATE = 1;
  private static final int BAR_WIDTH = 16;
  private static final String CLEAR_LINE = "\r\033[K";

  // A line that wraps in a narrow window could not be redrawn.
  private static final String WRAP_OFF = "\033[?7l";
  private static final String WRAP_ON = "\033[?7h";

  private final PrintWriter screen;
  private final boolean terminal;
  private final LongSupplier nanoTime;
  private double lastShown = Double.NEGATIVE_INFINITY;
  private @Nullable Stage stage;
  private double stageStart;
  private double fractionAtStart;

  public ProgressDisplay(PrintWriter screen, boolean terminal, LongSupplier nanoTime) {
    this.screen = screen;
    this.terminal = terminal;
    this.nanoTime = nanoTime;
  }

  @Override
  public void accept(Progress progress) {
    double now = nanoTime.getAsLong() * 1e-9;
    double fraction = progress.fraction() > 0 ? Math.min(1, progress.fraction()) : 0;
    if (progress.stage() != stage) {
      stage = progress.stage();
      stageStart = now;
      fractionAtStart = fraction;
    }
    if (now - lastShown < (terminal ? SECONDS_BETWEEN_BARS : SECONDS_BETWEEN_LINES)) {
      return;
    }
    lastShown = now;
    var line = new StringBuilder("%-11s ".formatted(ValueType.nameOf(progress.stage())));
    if (terminal) {
      int filled = (int) (fraction * BAR_WIDTH);
      line.append('[')
          .append("#".repeat(filled))
          .append(".".repeat(BAR_WIDTH - filled))
          .append("] ");
    }
    line.append(String.format(ROOT, "%3d%%", (int) (100 * fraction)));
    if (progress.crossSectionPb() > 0 && Double.isFinite(progress.errorPb())) {
      line.append(
          String.format(ROOT, "  %.5g +- %.3g pb", progress.crossSectionPb(), progress.errorPb()));
    }
    if (fraction > fractionAtStart && now - stageStart >= SECONDS_BEFORE_ESTIMATE) {
      double left = (now - stageStart) * (1 - fraction) / (fraction - fractionAtStart);
      line.append("  ").append(clock(Math.round(left))).append(" left");
    }
    if (progress.events() > 0) {
      line.append("  ").append(progress.events()).append(" events");
    }
    screen.print(terminal ? CLEAR_LINE + WRAP_OFF + line + WRAP_ON : line + "\n");
    screen.flush();
  }

  /** Shows a warning on a line of its own. */
  public void warn(String warning) {
    close();
    screen.println("Warning: " + warning);
  }

  /** Takes the bar away, so that what follows starts on a clean line. */
  @Override
  public void close() {
    if (terminal) {
      screen.print(CLEAR_LINE);
      screen.flush();
    }
  }

  private static String clock(long seconds) {
    return String.format(ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }
}
