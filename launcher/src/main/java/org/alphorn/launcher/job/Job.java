package org.alphorn.launcher.job;

import static org.alphorn.api.card.BadInputException.cannotStart;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.alphorn.api.Plugin;
import org.alphorn.api.output.OutputFolder;
import org.alphorn.api.output.RunInfo;
import org.alphorn.api.output.RunSetup;
import org.alphorn.kernel.crew.Checkpoints;
import org.alphorn.kernel.crew.Site;
import org.alphorn.kernel.lanes.Lanes;
import org.alphorn.kernel.pdf.PdfLibrary;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.run.EventSink;
import org.alphorn.kernel.run.Generator;
import org.alphorn.kernel.run.Sample;
import org.alphorn.kernel.setup.Facilities;
import org.alphorn.kernel.setup.RunIdentity;
import org.alphorn.launcher.card.Card;
import org.alphorn.launcher.card.Draft;
import org.alphorn.launcher.card.Selection;
import org.alphorn.launcher.input.FileTrouble;
import org.alphorn.launcher.output.FanOut;
import org.alphorn.launcher.plugins.Kind;
import org.alphorn.launcher.plugins.Plugins;
import org.alphorn.launcher.text.Table;

/** A card that has passed every check, with all that is needed to run it. */
public record Job(
    Card card, Path cardFolder, Selection selection, Plugins plugins, Generator generator) {
  public static Job prepare(Draft draft, Plugins plugins, Lanes lanes) {
    var selection = Selection.of(draft, plugins, Generator.settings());
    FirstRelease.keepMassCeiling(draft, selection.process());
    var facilities =
        new Facilities(
            plugins.all(Kind.MAPPER),
            plugins.all(Kind.DECAYER),
            selection.cuts(),
            selection.analyses(),
            PdfLibrary.around(draft.folder(), System.getenv()),
            lanes);
    return draft.accept(
        card -> {
          var job =
              new Job(
                  card,
                  draft.folder(),
                  selection,
                  plugins,
                  Generator.prepare(selection.process(), card, facilities));
          if (job.generator.events() > 0) {
            selection.outputs().forEach(output -> output.check(job.setup(job.values()), card));
          }
          return job;
        });
  }

  /** What the weights depend on. */
  RunIdentity physics() {
    return new Dependencies(this).ofWeights();
  }

  /** What the events and histograms depend on, and some more values. */
  RunIdentity identity(Map<String, String> more) {
    return new Dependencies(this).ofEvents(more);
  }

  /** The same, with its warm-up taken from a file or stored there. */
  public Job withWarmUp(Path file) {
    try {
      return new Job(card, cardFolder, selection, plugins, generator.withWarmUp(file, physics()));
    } catch (IOException trouble) {
      throw cannotStart("the warm-up cannot be read: " + FileTrouble.describe(trouble) + ".");
    }
  }

  /** Runs it in a temporary folder, without checkpoints or warnings. */
  public RunResult run(int threads, EventSink sink) throws IOException {
    return run(threads, sink, warning -> {});
  }

  /** The same with warnings. */
  public RunResult run(int threads, EventSink sink, Consumer<String> warnings) throws IOException {
    warnings().forEach(warnings);
    Path scratch = Files.createTempDirectory("alphorn");
    try {
      return generator.run(
          new Site(
              threads, scratch, progress -> {}, warnings, Checkpoints.none(), Optional.empty()),
          sink);
    } finally {
      try (var files = Files.list(scratch)) {
        files.forEach(file -> file.toFile().delete());
      }
      Files.delete(scratch);
    }
  }

  /** What the kernel and the outputs warn of before the run. */
  public List<String> warnings() {
    List<String> warnings = FirstRelease.warnings(this);
    if (generator.events() > 0) {
      RunSetup setup = setup(values());
      selection.outputs().forEach(output -> warnings.addAll(output.warnings(setup, card)));
    }
    return warnings.stream().distinct().toList();
  }

  /** One line on the size of the job. */
  public String outline() {
    return "%s: %s in %s"
        .formatted(
            selection.process().name(),
            count(generator.subprocessCount(), "subprocess", "subprocesses"),
            count(generator.channelCount(), "channel", "channels"));
  }

  /** The settings in force, each with its source. */
  public Table settingsTable() {
    var table = new Table("lll").row("Setting", "Value", "Source");
    resolved().forEach(each -> table.row(each.key(), each.value(), each.source()));
    return table;
  }

  /** The card's outputs, which are told of these values. */
  EventSink sink(OutputFolder folder, Map<String, String> values) {
    return sample -> FanOut.open(selection.outputs(), info(sample, values), card, folder);
  }

  /** What outputs are told of a sample. */
  public RunInfo info(Sample sample, Map<String, String> values) {
    return new RunInfo(setup(values), sample.crossSectionPb(), sample.errorPb(), sample.events());
  }

  public RunSetup setup(Map<String, String> values) {
    return generator.describe(selection.process().name(), values, versions());
  }

  List<Card.Resolved> resolved() {
    return card.resolve(selection.keys().settings(), generator.derivedSettings());
  }

  public Map<String, String> values() {
    Map<String, String> values = new LinkedHashMap<>();
    resolved().forEach(each -> values.put(each.key(), each.value()));
    return Collections.unmodifiableMap(values);
  }

  Map<String, String> versions() {
    List<Plugin> used = new ArrayList<>(selection.outputs());
    used.add(selection.process());
    used.addAll(selection.cuts());
    used.addAll(selection.analyses());
    used.addAll(plugins.all(Kind.DECAYER));
    plugins.find(Kind.MAPPER, values().getOrDefault("mapper", "")).ifPresent(used::add);
    Map<String, String> versions = new LinkedHashMap<>();
    versions.put("alphorn", Plugins.alphornVersion());
    plugins.installed().stream()
        .filter(each -> used.contains(each.plugin()))
        .forEach(each -> versions.putIfAbsent(each.plugin().name(), each.version()));
    return Collections.unmodifiableMap(versions);
  }

  private static String count(int number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }
}
