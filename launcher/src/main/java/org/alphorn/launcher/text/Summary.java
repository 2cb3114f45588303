package org.alphorn.launcher.text;

import static java.util.Locale.ROOT;

import java.nio.file.Path;
import java.util.List;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.variation.Uncertainty;

/** The summary that a finished run prints. */
public final class Summary {
  private Summary() {}

  public static String of(String process, RunResult result, List<Path> files) {
    if (result.trials() == 0) {
      return "Cross section of " + process + ": 0 pb, as no point passes the cuts\n";
    }
    String headline =
        String.format(
            ROOT,
            "Cross section of %s: %.7g +- %.3g pb (%s)\n",
            process,
            result.crossSectionPb(),
            result.errorPb(),
            percent(result.errorPb() / result.crossSectionPb()));
    for (Uncertainty each : result.uncertainties()) {
      headline +=
          String.format(
              ROOT,
              "Uncertainty from the %s: +%.3g -%.3g pb\n",
              each.source(),
              each.upPb(),
              each.downPb());
    }
    return String.join(
        "\n", headline, classes(result).toString(), figures(result, files).toString());
  }

  private static Table classes(RunResult result) {
    var table = new Table("lrrr").row("Subprocess class", "Cross section/pb", "Error/pb", "Share");
    for (var each : result.classes()) {
      table.row(
          each.name(),
          String.format(ROOT, "%.5g", each.crossSectionPb()),
          String.format(ROOT, "%.3g", each.errorPb()),
          percent(each.crossSectionPb() / result.crossSectionPb()));
    }
    return table;
  }

  private static Table figures(RunResult result, List<Path> files) {
    var table =
        new Table("ll")
            .row("Events", Long.toString(result.events()))
            .row("Trials", result.trials() + ", after " + result.warmUpTrials() + " to warm up")
            .row("Cut efficiency", percent(result.cutEfficiency()));
    if (result.trialsOutsidePdfGrid() > 0) {
      table.row(
          "Outside the PDF's grid",
          result.trialsOutsidePdfGrid()
              + " trials, "
              + percent(
                  (double) result.trialsOutsidePdfGrid()
                      / ((double) result.trials() * result.cutEfficiency()))
              + " of those within the cuts");
    }
    if (result.weightedEvents() > 0) {
      table.row("Weighted events", Long.toString(result.weightedEvents()));
    }
    if (result.events() > 0) {
      table
          .row("Unweighting efficiency", percent(result.unweightingEfficiency()))
          .row("Overweight share", percent(result.overweightShare()));
      if (result.freshOverweightShare() != null) {
        table.row("The same on fresh points", percent(result.freshOverweightShare()));
      }
      if (result.times().generationCpuSeconds() > 0) {
        double rate = result.events() / result.times().generationCpuSeconds();
        table.row("Events per CPU second", rate(rate));
      }
    }
    table
        .row(
            "CPU time",
            String.format(
                ROOT,
                "%.1f s, after %.1f s to warm up",
                result.times().generationCpuSeconds(),
                result.times().warmUpCpuSeconds()))
        .row("Vector lanes", Integer.toString(result.vectorLanes()));
    files.forEach(file -> table.row("Wrote", file.toString()));
    return table;
  }

  public static String rate(double rate) {
    return String.format(ROOT, rate < 100 ? "%.3g" : "%.0f", rate);
  }

  public static String percent(double fraction) {
    return fraction > 0 ? String.format(ROOT, "%.3g%%", 100 * fraction) : "0%";
  }
}
