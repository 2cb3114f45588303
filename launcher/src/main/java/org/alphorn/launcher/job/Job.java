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
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.output.OutputFolder;
import org.alphorn.api.output.RunInfo;
import org.alphorn.api.output.RunSetup;
import org.alphorn.kernel.config.Installation;
import org.alphorn.kernel.config.KernelSettings;
import org.alphorn.kernel.identity.RunIdentity;
import org.alphorn.kernel.pdf.PdfLibrary;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.run.EventSink;
import org.alphorn.kernel.run.ExecutionContext;
import org.alphorn.kernel.run.GenerateEvents;
import org.alphorn.kernel.run.Generator;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.launcher.card.Card;
import org.alphorn.launcher.card.ChosenPlugins;
import org.alphorn.launcher.card.UncheckedCard;
import org.alphorn.launcher.folder.Step;
import org.alphorn.launcher.input.FileErrors;
import org.alphorn.launcher.plugins.PluginType;
import org.alphorn.launcher.plugins.Plugins;
import org.alphorn.launcher.text.Table;

/** A card that has passed every check, with all that is needed to run it. */
public record Job(
    Card card, Path cardFolder, ChosenPlugins chosen, Plugins plugins, Generator generator) {
  public static Job prepare(UncheckedCard unchecked, Plugins plugins, Lanes lanes) {
    var chosen = ChosenPlugins.of(unchecked, plugins, KernelSettings.all());
    FirstRelease.keepMassCeiling(unchecked, chosen.process());
    var installation =
        new Installation(
            plugins.all(PluginType.MAPPER),
            plugins.all(PluginType.DECAYER),
            chosen.cuts(),
            chosen.analyses(),
            PdfLibrary.around(unchecked.folder(), System.getenv()),
            lanes);
    return unchecked.accept(
        card -> {
          var job =
              new Job(
                  card,
                  unchecked.folder(),
                  chosen,
                  plugins,
                  Generator.prepare(chosen.process(), card, installation));
          if (job.events() > 0) {
            chosen.outputs().forEach(output -> output.check(job.setup(job.values()), card));
          }
          return job;
        });
  }

  /** Returns the identity of all that the weights depend on. */
  RunIdentity weightIdentity() {
    return new Dependencies(this).ofWeights();
  }

  /**
   * Returns the identity of all that the events and histograms depend on, with some more values.
   */
  RunIdentity identity(Map<String, String> more) {
    return new Dependencies(this).ofEvents(more);
  }

  /** Returns this job with its warm-up taken from a file, or stored there. */
  public Job withWarmUp(Path file) {
    try {
      return new Job(
          card, cardFolder, chosen, plugins, generator.withWarmUp(file, weightIdentity()));
    } catch (IOException error) {
      throw cannotStart("the warm-up cannot be read: " + FileErrors.describe(error) + ".");
    }
  }

  /** Runs the job in a temporary folder, without checkpoints, and ignores its warnings. */
  public RunResult run(int threads, EventSink sink) throws IOException {
    return run(threads, sink, warning -> {});
  }

  /** Runs the job in a temporary folder, without checkpoints, and passes on its warnings. */
  public RunResult run(int threads, EventSink sink, Consumer<String> warnings) throws IOException {
    warnings().forEach(warnings);
    Path scratch = Files.createTempDirectory("alphorn");
    try {
      return GenerateEvents.run(
          generator,
          new ExecutionContext(
              threads, scratch, progress -> {}, warnings, Optional.empty(), Optional.empty()),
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
    if (events() > 0) {
      RunSetup setup = setup(values());
      chosen.outputs().forEach(output -> warnings.addAll(output.warnings(setup, card)));
    }
    return warnings.stream().distinct().toList();
  }

  /** One line on the size of the job. */
  public String outline() {
    return "%s: %s in %s"
        .formatted(
            chosen.process().name(),
            count(generator.physics().orderingSet().subprocesses(), "subprocess", "subprocesses"),
            count(generator.physics().channels().size(), "channel", "channels"));
  }

  /** The settings in force, each with its source. */
  public Table settingsTable() {
    var table = new Table("lll").row("Setting", "Value", "Source");
    resolved().forEach(each -> table.row(each.key(), each.value(), each.source()));
    return table;
  }

  /** Returns a sink that writes to the card's outputs, and gives them these values as the card. */
  EventSink sink(OutputFolder folder, Map<String, String> values) {
    return (crossSection, events) ->
        CombinedWriter.open(
            chosen.outputs(),
            new RunInfo(setup(values), crossSection.value(), crossSection.error(), events),
            card,
            folder);
  }

  /** Returns how many unweighted events the card asks for. */
  public long events() {
    return generator.goal().events();
  }

  /** Refuses a card without events for a step that needs their number. */
  void requireEvents(Step step) {
    if (events() == 0) {
      throw card.locate(
          new BadInputException(
              "events",
              "events is 0, but "
                  + step.stem()
                  + " needs the number of unweighted events wanted. Raise it."));
    }
  }

  /** Returns the values in force, with one key added or replaced. */
  Map<String, String> valuesWith(String key, Object value) {
    Map<String, String> values = new LinkedHashMap<>(values());
    values.put(key, value.toString());
    return values;
  }

  public RunSetup setup(Map<String, String> values) {
    return generator.physics().describe(values, versions());
  }

  List<Card.Resolved> resolved() {
    return card.resolve(chosen.keys().settings(), generator.config().derivedSettings());
  }

  public Map<String, String> values() {
    Map<String, String> values = new LinkedHashMap<>();
    resolved().forEach(each -> values.put(each.key(), each.value()));
    return Collections.unmodifiableMap(values);
  }

  Map<String, String> versions() {
    List<Plugin> used = new ArrayList<>(chosen.outputs());
    used.add(chosen.process());
    used.addAll(chosen.cuts());
    used.addAll(chosen.analyses());
    used.addAll(plugins.all(PluginType.DECAYER));
    used.add(generator.config().mapper());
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
