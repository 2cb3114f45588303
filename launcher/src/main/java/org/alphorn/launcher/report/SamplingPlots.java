package org.alphorn.launcher.report;

import java.util.List;
import java.util.stream.Stream;
import org.alphorn.kernel.integration.TrialSummary;
import org.alphorn.kernel.result.Details;
import org.alphorn.kernel.result.RunResult;

/** How a run's estimate settled, and how its weights are spread. */
final class SamplingPlots {
  private SamplingPlots() {}

  static String convergence(RunResult result) {
    List<TrialSummary> warmUp = result.details().warmUp();
    List<TrialSummary> main = result.details().convergence();
    double sigma = result.crossSectionPb();
    long before = warmUp.stream().mapToLong(TrialSummary::trials).sum();
    double reach =
        Stream.concat(warmUp.stream().skip(warmUp.size() / 2), main.stream())
            .mapToDouble(each -> Math.abs(each.crossSectionPb() - sigma) + each.errorPb())
            .reduce(result.errorPb(), Math::max);
    var x =
        Axis.logarithmic(
            (double) (warmUp.isEmpty() ? main : warmUp).get(0).trials(),
            (double) (before + result.trials()));
    var panel =
        new Panel(
            x,
            Axis.linear(Math.max(0, sigma - 1.6 * reach), sigma + 1.6 * reach),
            "σ [pb]",
            8,
            230);
    panel.box("band0", x.from(), x.to(), sigma - result.errorPb(), sigma + result.errorPb());
    long trials = 0;
    for (TrialSummary each : warmUp) {
      trials += each.trials();
      panel.point("faint", (double) trials, each.crossSectionPb(), each.errorPb());
    }
    main.forEach(
        each ->
            panel.point(
                "mark", (double) (before + each.trials()), each.crossSectionPb(), each.errorPb()));
    return Html.figure(
        "Convergence",
        Panel.svg("trials", List.of(panel))
            + "<p class='note'>Grey: each iteration of the warm-up. Blue: the main run so far, which alone gives the result.</p>");
  }

  static String weights(RunResult result) {
    List<Details.WeightBin> bins =
        result.details().weights().stream().dropWhile(bin -> bin.share() < 1e-5).toList();
    if (bins.isEmpty()) {
      return "";
    }
    var shares = bins.stream().mapToDouble(Details.WeightBin::share).summaryStatistics();
    double maximum = result.maxWeightPb();
    var y = Axis.logarithmic(shares.getMin(), shares.getMax());
    var panel =
        new Panel(
            Axis.logarithmic(
                bins.get(0).fromPb(), Math.max(maximum, bins.get(bins.size() - 1).toPb())),
            y,
            "share of the weight",
            8,
            230);
    bins.forEach(bin -> panel.box("bar", bin.fromPb(), bin.toPb(), 0, bin.share()));
    if (maximum > 0) {
      panel.line("limit", maximum, y.from(), maximum, y.to());
    }
    return Html.figure(
        "Weights",
        Panel.svg("weight [pb]", List.of(panel))
            + "<p class='note'>Of the points that got their exact weight."
            + (maximum > 0 ? " Dashed: the maximum weight for the unweighting." : "")
            + "</p>");
  }
}
