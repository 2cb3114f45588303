package org.alphorn.launcher.text;

import java.util.List;
import java.util.Locale;
import org.alphorn.kernel.integration.TrialSummary;
import org.alphorn.kernel.result.StepResult;

/** The paper's statistics file: the settings, how the warm-up went, and the result. */
public final class Statistics {
  private Statistics() {}

  public static String of(String process, Table settings, StepResult step) {
    var warmUp =
        new Table("rrrrr")
            .row("Iteration", "Trials", "Cut efficiency", "Cross section/pb", "Error/pb");
    int number = 0;
    for (TrialSummary each : step.result().details().warmUp()) {
      warmUp.row(
          Integer.toString(++number),
          Long.toString(each.trials()),
          Summary.percent((double) each.passed() / each.trials()),
          String.format(Locale.ROOT, "%.5g", each.crossSectionPb()),
          String.format(Locale.ROOT, "%.3g", each.errorPb()));
    }
    var maxWeights =
        new Table("rrr").row("Maximum weight/pb", "Overweight share", "Unweighted events");
    for (StepResult.MaxWeightOption each : step.maxWeights()) {
      // Just above the bin edge, since --max-weight is rounded down to an edge.
      maxWeights.row(
          String.format(Locale.ROOT, "%.5g", 1.0001 * each.maxWeightPb()),
          Summary.percent(each.overweightShare()),
          Long.toString(each.events()));
    }
    return settings
        + "\n"
        + (number == 0 ? "The warm-up was a stored one.\n" : warmUp)
        + "\n"
        + Summary.of(process, step.result(), List.of())
        + (step.maxWeights().isEmpty() ? "" : "\n" + maxWeights);
  }
}
