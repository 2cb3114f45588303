package org.alphorn.launcher.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.alphorn.kernel.result.Progress;
import org.alphorn.launcher.folder.RunFolder;
import org.alphorn.launcher.folder.Step;
import org.alphorn.launcher.job.TaskRunner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags for where a run writes, where it works, and for how long. */
final class RunOptions {
  static final double CHECKPOINT_SECONDS = 60;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the results. Default: runs/ and the card's name.")
  @Nullable Path out;

  @Option(names = "--resume", description = "Go on from the folder's checkpoint, if it has one.")
  boolean resume;

  @Option(
      names = "--max-time",
      converter = Seconds.class,
      paramLabel = "TIME",
      description = "Stop at a checkpoint after this time, such as 90m, 12h or 1:30:00.")
  double limitSeconds = Double.POSITIVE_INFINITY;

  @Option(
      names = "--checkpoint-every",
      converter = Seconds.class,
      paramLabel = "TIME",
      description = "Default: 60s, and after each iteration of the warm-up.")
  double checkpointSeconds = CHECKPOINT_SECONDS;

  @Option(
      names = "--executor",
      paramLabel = "NAME:ADDRESS",
      description = "Have a cluster do the work, as in spark://host:7077.")
  @Nullable String executor;

  @Mixin Options.Threads threads = new Options.Threads();

  TaskRunner runner(Consumer<Progress> stopSignal, PrintWriter err) {
    return new TaskRunner(
        threads.count(), checkpointSeconds, Optional.ofNullable(executor), stopSignal, err);
  }

  /** Refuses bad flags, before any time is spent on preparing the run. */
  void check() {
    threads.count();
  }

  /** The folder of --out, or else the one that --resume takes. */
  Path chosenFolder(Path card) {
    return out != null ? out : latest(card, folder -> true);
  }

  RunFolder claimFolder(Path card, Step step, PrintWriter err) {
    if (out != null || resume) {
      return RunFolder.claim(chosenFolder(card), step, resume);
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
}
