package org.alphorn.launcher.shower;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.alphorn.api.output.Shower;
import org.alphorn.launcher.text.Table;

/** The cross sections after the shower, for {@code shower.json} and the screen. */
public record ShowerResult(
    Map<FinishedRun.Sample, Shower.Outcome> samples, Shower.Options options) {
  public static final String NAME = "shower.json";
  private static final int FORMAT_VERSION = 1;

  /** The outcome of a sample that the cuts have left empty. */
  public static final Shower.Outcome EMPTY = new Shower.Outcome(0, 0, 0, List.of(), List.of());

  /** The result of one of its samples, as if that had been showered by itself. */
  public ShowerResult of(FinishedRun.Sample sample) {
    return new ShowerResult(
        Map.of(
            new FinishedRun.Sample(
                FinishedRun.WHOLE,
                sample.folder(),
                sample.crossSectionPb(),
                sample.events(),
                sample.matched()),
            samples.getOrDefault(sample, EMPTY)),
        options);
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    samples.forEach(
        (sample, outcome) -> {
          String prefix = sample.name().equals(FinishedRun.WHOLE) ? "" : sample.name() + ": ";
          outcome.warnings().forEach(warning -> warnings.add(prefix + warning));
        });
    if (samples.keySet().stream().filter(each -> !each.isEmpty() && !each.matched()).count() > 1) {
      warnings.add(
          "The samples are not matched, so their sum counts jets twice. Use them one by one, or make them with matching.scheme: mlm.");
    }
    return warnings;
  }

  public String json() throws IOException {
    var json = new ObjectMapper();
    ObjectNode root = json.createObjectNode().put("formatVersion", FORMAT_VERSION);
    put(root, sum(), sumBefore(), eventsBefore());
    var list = root.putArray("samples");
    samples.forEach(
        (sample, outcome) -> {
          ObjectNode node = list.addObject().put("folder", sample.name());
          put(node, outcome, sample.crossSectionPb(), sample.events());
        });
    root.put("seed", options.seed()).putPOJO("settings", options.settings());
    root.putPOJO("warnings", warnings());
    return json.writerWithDefaultPrettyPrinter().writeValueAsString(root) + "\n";
  }

  public Table table() {
    var table = new Table("lrrrr").row("Sample", "Events", "Kept", "Before [pb]", "After [pb]");
    if (samples.size() > 1) {
      samples.forEach(
          (sample, outcome) ->
              row(table, sample.name(), outcome, sample.crossSectionPb(), sample.events()));
    }
    row(table, "all", sum(), sumBefore(), eventsBefore());
    return table;
  }

  private Shower.Outcome sum() {
    return samples.values().stream()
        .reduce(
            EMPTY,
            (a, b) ->
                new Shower.Outcome(
                    a.crossSectionPb() + b.crossSectionPb(),
                    Math.hypot(a.errorPb(), b.errorPb()),
                    a.events() + b.events(),
                    List.of(),
                    List.of()));
  }

  private double sumBefore() {
    return samples.keySet().stream().mapToDouble(FinishedRun.Sample::crossSectionPb).sum();
  }

  private long eventsBefore() {
    return samples.keySet().stream().mapToLong(FinishedRun.Sample::events).sum();
  }

  private static void put(ObjectNode node, Shower.Outcome after, double beforePb, long events) {
    node.put("crossSectionPb", after.crossSectionPb())
        .put("errorPb", after.errorPb())
        .put("events", after.events())
        .put("crossSectionBeforePb", beforePb)
        .put("eventsBefore", events);
  }

  private static void row(
      Table table, String name, Shower.Outcome after, double beforePb, long events) {
    table.row(
        name,
        Long.toString(events),
        Long.toString(after.events()),
        String.format(Locale.ROOT, "%.5g", beforePb),
        String.format(Locale.ROOT, "%.5g +- %.3g", after.crossSectionPb(), after.errorPb()));
  }
}
