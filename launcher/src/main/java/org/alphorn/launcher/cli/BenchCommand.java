package org.alphorn.launcher.cli;

import static org.alphorn.api.card.BadInputException.cannotStart;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.alphorn.launcher.card.UncheckedCard;
import org.alphorn.launcher.cli.Options.Overrides;
import org.alphorn.launcher.folder.ResultFile;
import org.alphorn.launcher.folder.RunFolder;
import org.alphorn.launcher.job.Job;
import org.alphorn.launcher.text.SpeedTable;
import org.alphorn.launcher.text.SpeedTable.Measurement;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times cards on one thread. Each run has a new JVM, so that none profits from an earlier one. */
final class BenchCommand {
  /** Given by name, since that class depends on this package. */
  private static final String MAIN_CLASS = "org.alphorn.launcher.Alphorn";

  private static final long COLD_EVENTS = 10_000;

  /**
   * A run that proves too short is repeated with this factor more events than its rate suggests.
   */
  private static final double MARGIN = 1.2;

  @Parameters(paramLabel = "CARD", description = "Default: all in configs/bench.")
  List<Path> cards = new ArrayList<>();

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "The least CPU time in which a steady rate is measured. Default: 60.")
  double seconds = 60;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for bench.json, and for the events meanwhile. Default: runs/bench.")
  @Nullable Path out;

  @Mixin Overrides overrides = new Overrides();

  /**
   * Times the cards, and returns the tables of their speeds.
   *
   * @param prepare checks a card, and refuses it if it has a problem
   */
  String run(
      Path bundled, Function<UncheckedCard, Job> prepare, List<Path> pluginFolders, PrintWriter err)
      throws IOException, InterruptedException {
    if (!(seconds >= 0 && Double.isFinite(seconds))) {
      throw cannotStart("--seconds is " + seconds + ", but must be 0 or more.");
    }
    List<Path> chosen = cards.isEmpty() ? cardsIn(bundled) : cards;
    chosen.stream()
        .map(UncheckedCard::read)
        .map(overrides::applyTo)
        .map(prepare)
        .map(Job::outline)
        .forEach(err::println);
    List<Measurement> measurements = new ArrayList<>();
    try (var folder =
        out == null ? RunFolder.claimNew(Path.of("runs", "bench")) : RunFolder.claim(out)) {
      Runtime.getRuntime().addShutdownHook(new Thread(folder::close));
      for (Path card : chosen) {
        err.println("Timing " + card + ".");
        measurements.add(measure(card, command(card, pluginFolders), folder.scratch()));
      }
      new ObjectMapper()
          .writerWithDefaultPrettyPrinter()
          .writeValue(folder.create("bench.json"), measurements);
      return SpeedTable.of(measurements) + "\nWrote " + folder.publish().get(0) + "\n";
    }
  }

  /**
   * Times one card. A card that asks for fewer events than a cold start makes is taken to be too
   * slow for that measurement.
   */
  private Measurement measure(Path card, List<String> command, Path scratch)
      throws IOException, InterruptedException {
    JsonNode steady = run(command, List.of(), scratch);
    long asked = steady.path("events").asLong();
    JsonNode cold =
        asked > COLD_EVENTS
            ? run(command, List.of("--set", "events=" + COLD_EVENTS), scratch)
            : asked == COLD_EVENTS ? steady : null;
    while (generation(steady) < seconds) {
      double events = Math.max(1, steady.path("events").asDouble());
      long more = (long) Math.ceil(events * MARGIN * seconds / generation(steady));
      steady = run(command, List.of("--set", "events=" + more), scratch);
    }
    return new Measurement(Options.nameOf(card), cold, steady);
  }

  private List<String> command(Path card, List<Path> pluginFolders) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(
        List.of("-Dalphorn.terminal=false", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(MAIN_CLASS, "run", card.toAbsolutePath().toString()));
    command.addAll(List.of("--threads", "1"));
    pluginFolders.forEach(folder -> command.add("--plugin-dir=" + folder));
    overrides.assignments.forEach(assignment -> command.add("--set=" + assignment));
    return command;
  }

  /** Runs a command, returns the contents of its result file, and deletes all that it wrote. */
  private static JsonNode run(List<String> command, List<String> more, Path scratch)
      throws IOException, InterruptedException {
    Path folder = scratch.resolve("run");
    Path log = scratch.resolve("log");
    var builder = new ProcessBuilder(new ArrayList<>(command));
    builder.command().addAll(more);
    builder.command().add("--out=" + folder);
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    if (process.waitFor() != 0) {
      throw new IOException("a timed run stopped. It said:\n" + Files.readString(log).strip());
    }
    JsonNode result = new ObjectMapper().readTree(folder.resolve(ResultFile.NAME).toFile());
    try (var files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        Files.delete(file);
      }
    }
    return result;
  }

  private static double generation(JsonNode result) {
    return result.path("generationCpuSeconds").asDouble();
  }

  private static List<Path> cardsIn(Path folder) throws IOException {
    try (var files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList();
    }
  }
}
