package org.alphorn.launcher.cli;

import static org.alphorn.api.card.BadInputException.cannotStart;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.alphorn.kernel.config.FarmJob;
import org.alphorn.launcher.card.UncheckedCard;
import org.alphorn.launcher.folder.Step;
import org.alphorn.launcher.job.Job;
import org.alphorn.launcher.job.RunTask;
import org.alphorn.launcher.plugins.Plugins;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The groups of flags that commands share. */
final class Options {
  static final String CARD = "The run card, in YAML.";

  private Options() {}

  /** A card's file name without its ending. */
  static String nameOf(Path card) {
    return String.valueOf(card.getFileName()).replaceFirst("(?<=[^.])\\.[^.]*$", "");
  }

  /** What every command that runs a card takes. */
  static final class CardRun {
    @Parameters(paramLabel = "CARD", description = CARD)
    Path card = Path.of("");

    @Mixin Overrides overrides = new Overrides();
    @Mixin RunOptions options = new RunOptions();
    @Mixin PluginPath pluginPath = new PluginPath();

    UncheckedCard readCard() {
      return overrides.applyTo(UncheckedCard.read(card));
    }
  }

  /** Changes to a card. */
  static final class Overrides {
    @Option(
        names = "--set",
        paramLabel = "KEY=VALUE",
        description = "Give a dotted key a YAML value, as in --set jets=3. Repeatable.")
    List<String> assignments = new ArrayList<>();

    UncheckedCard applyTo(UncheckedCard card) {
      return card.override("--set", assignments);
    }
  }

  /** Where plugins are looked for. */
  static final class PluginPath {
    @Option(
        names = "--plugin-dir",
        paramLabel = "DIR",
        description = "Load plugin jars from here too, as from ALPHORN_PLUGIN_PATH. Repeatable.")
    List<Path> folders = new ArrayList<>();

    Plugins discover(PrintWriter err) {
      for (Path folder : folders) {
        if (!Files.exists(folder)) {
          throw cannotStart("--plugin-dir " + folder + " does not exist. Name a folder of jars.");
        }
      }
      Stream<Path> standing =
          Stream.concat(
                  Stream.ofNullable(System.getProperty("alphorn.bundledPlugins")),
                  Stream.ofNullable(System.getenv("ALPHORN_PLUGIN_PATH")))
              .flatMap(path -> Stream.of(path.split(File.pathSeparator, -1)))
              .filter(place -> !place.isBlank())
              .map(Path::of);
      return Plugins.discover(
          Stream.concat(standing, folders.stream()).toList(),
          warning -> err.println("Warning: " + warning));
    }
  }

  /** The number of threads of a run. */
  static final class Threads {
    private static final int MAX = 4096;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    int threads = Runtime.getRuntime().availableProcessors();

    int count() {
      if (threads < 1 || threads > MAX) {
        throw cannotStart("--threads is " + threads + ", but must be from 1 to " + MAX + ".");
      }
      return threads;
    }
  }

  /** Where a warm-up is kept. */
  static final class WarmUpStore {
    @Option(
        names = "--warm-up",
        paramLabel = "FILE",
        description =
            "Take the warm-up from this file, such as a .grid1 or .grid2, or from the folder of alphorn warm-up; if it does not exist, store it there.")
    @Nullable Path file;

    Job applyTo(Job job, String sample) {
      return fileOf(sample).map(job::withWarmUp).orElse(job);
    }

    /**
     * Returns the warm-up file of a sample. Each sample of a set has its own, with the sample's
     * name added.
     */
    Optional<Path> fileOf(String sample) {
      if (file == null) {
        return Optional.empty();
      }
      Path inFolder = file.resolve(sample).resolve(Step.WARM_UP.resultName());
      return Optional.of(
          Files.exists(inFolder)
              ? inFolder
              : sample.isEmpty() ? file : Path.of(file + "-" + sample));
    }
  }

  /** Which weighted events are unweighted, and with which maximum weight. */
  static final class WeightedSource {
    @Option(
        names = "--from",
        paramLabel = "DIR",
        description =
            "The folder of alphorn generate. Default: --out, or else the card's latest in runs/.")
    @Nullable Path from;

    @Option(
        names = "--max-weight",
        paramLabel = "PB",
        description = "Write all events that this maximum weight gives; generate.stat lists some.")
    @Nullable Double maxWeight;

    OptionalDouble maxWeightPb() {
      if (maxWeight != null && !(maxWeight > 0 && Double.isFinite(maxWeight))) {
        throw cannotStart("--max-weight is " + maxWeight + ", but must be a number above 0.");
      }
      return maxWeight == null ? OptionalDouble.empty() : OptionalDouble.of(maxWeight);
    }

    Path folder(Path card, @Nullable Path out) {
      if (from != null || out != null) {
        return Objects.requireNonNullElse(from, out);
      }
      return RunOptions.latest(
          card, folder -> Files.exists(folder.resolve(Step.GENERATE.resultName())));
    }
  }

  /** Which part of a batch farm's run this is. */
  static final class Farm {
    private static final Pattern PART = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

    @Option(
        names = RunTask.PART,
        paramLabel = "I/N",
        description = "Make part I of N, counted from 1, for alphorn merge.")
    @Nullable String job;

    Optional<FarmJob> part() {
      if (job == null) {
        return Optional.empty();
      }
      var found = PART.matcher(job);
      if (found.matches()) {
        var part = new FarmJob(Integer.parseInt(found.group(1)), Integer.parseInt(found.group(2)));
        if (part.number() >= 1 && part.number() <= part.count()) {
          return Optional.of(part);
        }
      }
      throw cannotStart("--job is \"" + job + "\". Write I/N with I from 1 to N, such as 3/20.");
    }
  }
}
