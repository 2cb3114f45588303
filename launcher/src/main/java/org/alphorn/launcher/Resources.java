package org.alphorn.launcher;

import static org.alphorn.api.card.BadInputException.cannotStart;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.alphorn.kernel.result.Progress;
import org.alphorn.launcher.job.Runner;
import org.alphorn.launcher.output.RunFolder;
import org.alphorn.launcher.output.Step;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags for where a run writes, where it works, and for how long. */
final class Resources {
  static final double CHECKPOINT_SECONDS = 60;

  private static final Pattern WITH_UNIT = Pattern.compile("(\\d+(?:\\.\\d+)?)([smhd]?)");
  private static final Pattern CLOCK = Pattern.compile("(\\d+):([0-5]\\d):([0-5]\\d)");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the results. Default: runs/ and the card's name.")
  @Nullable Path out;

  @Option(names = "--resume", description = "Go on from the folder's checkpoint, if it has one.")
  boolean resume;

  @Option(
      names = "--max-time",
      paramLabel = "TIME",
      description = "Stop at a checkpoint after this time, such as 90m, 12h or 1:30:00.")
  @Nullable String maxTime;

  @Option(
      names = "--checkpoint-every",
      paramLabel = "TIME",
      description = "Default: 60s, and after each iteration of the warm-up.")
  @Nullable String checkpointEvery;

  @Option(
      names = "--executor",
      paramLabel = "NAME:ADDRESS",
      description = "Have a cluster do the work, as in spark://host:7077.")
  @Nullable String executor;

  @Mixin Options.Threads threads = new Options.Threads();

  double limitSeconds() {
    return seconds("--max-time", maxTime, Double.POSITIVE_INFINITY);
  }

  Runner runner(Consumer<Progress> halt, PrintWriter err) {
    return new Runner(
        threads.count(),
        seconds("--checkpoint-every", checkpointEvery, CHECKPOINT_SECONDS),
        Optional.ofNullable(executor),
        halt,
        err);
  }

  RunFolder claimFolder(Path card, Step step, PrintWriter err) {
    if (out != null || resume) {
      return RunFolder.claim(out != null ? out : latest(card, folder -> true), step, resume);
    }
    Path preferred = Path.of("runs", Options.nameOf(card));
    var folder = RunFolder.claimNew(preferred);
    if (!folder.path().equals(preferred)) {
      err.println(preferred + " is taken, so this run writes to " + folder.path() + ".");
    }
    return folder;
  }

  /** The last of a card's default folders that meets a condition, or else the first. */
  static Path latest(Path card, Predicate<Path> condition) {
    Path first = Path.of("runs", Options.nameOf(card));
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> number == 1 ? first : Path.of(first + "-" + number))
        .takeWhile(Files::exists)
        .filter(condition)
        .reduce(first, (earlier, later) -> later);
  }

  private static double seconds(String flag, @Nullable String time, double byDefault) {
    if (time == null) {
      return byDefault;
    }
    var plain = WITH_UNIT.matcher(time);
    var clock = CLOCK.matcher(time);
    if (plain.matches()) {
      return Double.parseDouble(plain.group(1))
          * switch (plain.group(2)) {
            case "m" -> 60;
            case "h" -> 3600;
            case "d" -> 86_400;
            default -> 1;
          };
    } else if (clock.matches()) {
      return IntStream.rangeClosed(1, 3)
          .mapToDouble(group -> Double.parseDouble(clock.group(group)))
          .reduce(0, (sum, next) -> 60 * sum + next);
    }
    throw cannotStart(flag + " is \"" + time + "\". Write a time as 45s, 90m, 12h, 2d or 1:30:00.");
  }
}
