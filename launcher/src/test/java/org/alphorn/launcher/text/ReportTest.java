package org.alphorn.launcher.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.alphorn.kernel.result.Details;
import org.alphorn.kernel.result.Progress;
import org.alphorn.kernel.result.Progress.Stage;
import org.alphorn.kernel.result.RunResult;
import org.junit.jupiter.api.Test;

class ReportTest {
  @Test
  void aLogGetsAPlainLineEveryFewSeconds() {
    assertThat(displayOfTwelveSeconds(false).lines())
        .containsExactly(
            "warm-up       0%",
            "generation   25%  12.500 +- 0.250 pb  0:00:12 left  4 events",
            "generation   56%  12.500 +- 0.250 pb  0:00:07 left  9 events");
  }

  @Test
  void aTerminalGetsOneLineThatIsClearedAtTheEnd() {
    assertThat(displayOfTwelveSeconds(true))
        .contains("generation  [########........]  50%  12.500 +- 0.250 pb  0:00:08 left")
        .doesNotContain("\n")
        .endsWith("\r\033[K");
  }

  @Test
  void theSummaryShowsClassesRatesAndFiles() {
    assertThat(Summary.of("wjet", result(200, 1000), List.of(Path.of("result.json"))))
        .containsPattern("q g +50.000 +1.00 +25.0%")
        .containsPattern("Cut efficiency +40.0%")
        .containsPattern("Unweighting efficiency +1.20%")
        .containsPattern("Overweight share +0.100%")
        .containsPattern("Events per CPU second +250\n")
        .containsPattern("Wrote +result.json");
    assertThat(Summary.of("wjet", result(0, 0), List.of()))
        .doesNotContain("NaN", "Infinity", "Unweighting");
  }

  @Property(tries = 200, seed = "3")
  void theCrossSectionIsShownToSevenDigitsAtAnySize(
      @ForAll @DoubleRange(min = -12, max = 12) double exponent) {
    double crossSection = Math.pow(10, exponent);
    String shown = Summary.of("wjet", result(crossSection, 1), List.of()).split(" ", -1)[4];
    assertThat(Double.parseDouble(shown)).isCloseTo(crossSection, withinPercentage(5e-5));
  }

  private static RunResult result(double crossSection, long events) {
    var classes = List.of(new RunResult.SubprocessClass("q g", crossSection / 4, 1));
    return new RunResult(
        crossSection,
        crossSection / 100,
        50.0,
        events,
        1e-3,
        null,
        9,
        0,
        List.of(),
        classes,
        3,
        10,
        20,
        0.4,
        7,
        2,
        0.012,
        8,
        new RunResult.Times(1, 4, 6, 2, Map.of()),
        new Details(List.of(), List.of(), List.of(), List.of()));
  }

  /** A second of warm-up, then a generation that would take 16 s, on a simulated clock. */
  private static String displayOfTwelveSeconds(boolean terminal) {
    var screen = new StringWriter();
    var clock = new AtomicLong();
    try (var display = new ProgressDisplay(new PrintWriter(screen), terminal, clock::get)) {
      display.accept(new Progress(Stage.WARM_UP, 0, Double.NaN, Double.NaN, 0));
      for (int second = 0; second <= 11; second++) {
        clock.addAndGet(1_001_000_000);
        display.accept(new Progress(Stage.GENERATION, second / 16.0, 12.5, 0.25, second));
      }
    }
    return screen.toString();
  }
}
