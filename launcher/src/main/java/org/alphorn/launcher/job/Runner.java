package org.alphorn.launcher.job;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.alphorn.api.card.BadInputException;
import org.alphorn.kernel.crew.Site;
import org.alphorn.kernel.result.Progress;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.launcher.output.RunFolder;
import org.alphorn.launcher.text.ProgressDisplay;
import org.alphorn.launcher.text.Summary;

/**
 * Performs tasks with what the command line grants.
 *
 * @param executor the address of a cluster
 */
public record Runner(
    int threads,
    double checkpointSeconds,
    Optional<String> executor,
    Consumer<Progress> halt,
    PrintWriter err) {
  /** Does the work and publishes the files, unless that has been done. Returns the summary. */
  public String perform(Task task, RunFolder folder) throws IOException {
    Job job = task.job();
    if (folder.wasFinished()) {
      return task.confirmFinished(folder.path());
    }
    var checkpoints =
        job.generator().checkpoints(folder.scratch(), task.identity(), checkpointSeconds);
    err.println(
        job.outline()
            + ", on "
            + executor.orElse(threads + (threads == 1 ? " thread" : " threads"))
            + (folder.holdsWork() ? ", from its checkpoint." : "."));
    Optional<RunResult> result;
    List<String> warnings = new ArrayList<>();
    // Java cannot tell whether standard error is a terminal, so the start script does.
    try (var cluster =
            executor.isPresent() ? Shipping.connect(executor.get(), job, folder.scratch()) : null;
        var display =
            new ProgressDisplay(err, Boolean.getBoolean("alphorn.terminal"), System::nanoTime)) {

      Consumer<String> warn =
          warning -> {
            display.warn(warning);
            warnings.add(warning);
          };
      job.warnings().forEach(warn);
      checkpoints.warning().ifPresent(warn);
      result =
          task.work()
              .perform(
                  new Site(
                      threads,
                      folder.scratch(),
                      display.andThen(halt),
                      warn,
                      checkpoints,
                      Optional.ofNullable(cluster)),
                  folder);
      result.ifPresent(done -> done.warnings().forEach(warn));
    } catch (BadInputException refused) {
      folder.abandon();
      throw String.valueOf(refused.getMessage()).startsWith("Cannot start")
          ? refused
          : job.card().locate(refused);
    }
    if (result.isEmpty()) {
      return "Wrote " + folder.publish().get(0) + "\n";
    }
    new Conclusion(task, result.get(), warnings, threads).writeTo(folder);
    return Summary.of(job.selection().process().name(), result.get(), folder.publish());
  }
}
