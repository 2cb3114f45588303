package org.alphorn.launcher.report;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alphorn.api.output.RunSetup;
import org.alphorn.kernel.histogram.Histogram;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.variation.Uncertainty;
import org.alphorn.launcher.card.Card;
import org.alphorn.launcher.text.Summary;

/** A run's {@code report.html}: one file, without scripts, that needs no network. */
public record Report(
    RunSetup setup,
    String description,
    List<Card.Resolved> settings,
    RunResult result,
    List<String> warnings) {
  private static final String PAPER =
      "It implements ALPGEN: M. L. Mangano, M. Moretti, F. Piccinini, R. Pittau and A. D. Polosa, JHEP 07 (2003) 001.";

  public String html() {
    String versions =
        setup.versions().entrySet().stream()
            .map(each -> each.getKey() + " " + each.getValue())
            .collect(joining(", "));
    return Html.page(
        title() + " · Alphorn",
        Html.header(title(), conditions())
            + Html.group("tiles", tiles())
            + Html.warnings(warnings.stream())
            + (result.trials() > 0 ? outcome() : "")
            + Html.section(
                "Settings",
                "Energies are in GeV. Those that are not defaults stand first.",
                settingsTable())
            + "<footer>"
            + Html.text("Made with " + versions + ". " + PAPER)
            + "</footer>\n");
  }

  /**
   * The page for a set of multiplicities, from its result file. It links to the reports of the
   * samples.
   */
  public static String ofSet(JsonNode set) {
    double total = set.path("crossSectionPb").asDouble();
    Stream.Builder<List<String>> rows = Stream.builder();
    set.path("samples")
        .forEach(
            sample ->
                rows.add(
                    List.of(
                        "<a href='%s/report.html'>%1$s</a>"
                            .formatted(Html.text(sample.path("folder").asText())),
                        crossSection(sample),
                        Html.share(sample.path("crossSectionPb").asDouble() / total))));
    return Html.page(
        "A set of samples · Alphorn",
        Html.header("A set of samples", "Each has a report of its own.")
            + Html.group(
                "tiles",
                Stream.of(
                    Html.tile(
                        "Cross section",
                        crossSection(set) + " pb",
                        "the sum, before any veto by a shower"),
                    Html.tile(
                        "Events", Numbers.count(set.path("events").asLong()), "in all samples")))
            + Html.warnings(set.path("warnings").valueStream().map(JsonNode::asText))
            + Html.section(
                "Samples",
                "",
                Html.table("shares", List.of("Sample", "σ [pb]", "Share"), rows.build())));
  }

  private String outcome() {
    return histograms("Your histograms", false)
        + Html.section(
            "Subprocesses", "Each class holds those that differ only in light flavours.", classes())
        + Html.section(
            "Sampling",
            "",
            Html.group(
                "plots pair",
                Stream.of(SamplingPlots.convergence(result), SamplingPlots.weights(result))))
        + histograms("Standard distributions", true);
  }

  private static String crossSection(JsonNode result) {
    return Numbers.withError(
        result.path("crossSectionPb").asDouble(), result.path("errorPb").asDouble());
  }

  private String title() {
    String jets = setup.card().getOrDefault("jets", "0");
    return setup.process()
        + (setup.card().containsKey("outgoing") ? " " + setup.card().get("outgoing") : "")
        + (jets.equals("0") ? "" : " with " + jets + (jets.equals("1") ? " jet" : " jets"));
  }

  private String conditions() {
    double sqrtS = 2 * Math.sqrt(setup.firstBeam().energy() * setup.secondBeam().energy());
    return "%s · %s at √s = %s TeV · %s · leading order"
        .formatted(
            description,
            setup.secondBeam().pdg() > 0 ? "pp" : "p p̄",
            Numbers.rounded(sqrtS / 1000, 4),
            setup.pdfName());
  }

  private Stream<String> tiles() {
    double sigma = result.crossSectionPb();
    Stream.Builder<String> tiles = Stream.builder();
    tiles.add(
        Html.tile(
            "Cross section",
            Numbers.withError(sigma, result.errorPb()) + " pb",
            Summary.percent(result.errorPb() / sigma) + " statistical error"));
    result
        .uncertainties()
        .forEach(
            each ->
                tiles.add(
                    Html.tile(
                        name(each) + " uncertainty",
                        "+"
                            + Numbers.rounded(100 * each.upPb() / sigma, 2)
                            + "% −"
                            + Numbers.rounded(100 * each.downPb() / sigma, 2)
                            + "%",
                        "from " + each.variations().size() + " weights")));
    if (result.events() > 0) {
      tiles.add(
          Html.tile(
              "Events",
              Numbers.count(result.events()),
              setup.weighted() ? "weighted against the bias" : "unweighted"));
      tiles.add(
          Html.tile(
              "Efficiency",
              Summary.percent(result.unweightingEfficiency()),
              Summary.percent(result.overweightShare()) + " overweight"));
    }
    tiles.add(
        Html.tile(
            "CPU time",
            Numbers.rounded(result.times().totalCpuSeconds(), 3) + " s",
            Numbers.count(result.trials() + result.warmUpTrials()) + " trials"));
    return tiles.build();
  }

  private String classes() {
    return Html.table(
        "shares",
        List.of("Class", "σ [pb]", "Share"),
        result.classes().stream()
            .map(
                each ->
                    List.of(
                        Html.text(each.name().replace("->", "→")),
                        Numbers.withError(each.crossSectionPb(), each.errorPb()),
                        Html.share(each.crossSectionPb() / result.crossSectionPb()))));
  }

  private String histograms(String title, boolean standard) {
    List<Histogram> chosen =
        result.details().histograms().stream().filter(each -> each.standard() == standard).toList();
    String legend =
        IntStream.range(0, result.uncertainties().size())
            .mapToObj(
                i ->
                    "<span><i class='band"
                        + i
                        + "'></i>"
                        + name(result.uncertainties().get(i))
                        + " uncertainty</span>")
            .collect(
                joining(
                    "",
                    "<p class='legend'><span><i class='error'></i>Statistical error</span>",
                    "</p>"));
    return chosen.isEmpty()
        ? ""
        : Html.section(
            title,
            standard ? "Particles of one kind are numbered by falling pT." : "",
            legend + Html.group("plots", chosen.stream().map(HistogramPlot::of)));
  }

  private String settingsTable() {
    return Html.table(
        "settings",
        List.of("Setting", "Value", "Source"),
        settings.stream()
            .sorted(Comparator.comparing(each -> each.source().equals("default")))
            .map(
                each ->
                    List.of(
                        Html.text(each.key()).replace(".", ".<wbr>"),
                        Html.text(each.value()),
                        Html.text(each.source()))));
  }

  private static String name(Uncertainty uncertainty) {
    return uncertainty.source().equals("pdf") ? "PDF" : "Scale";
  }
}
