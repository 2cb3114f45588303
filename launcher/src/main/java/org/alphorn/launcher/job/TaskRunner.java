package org.alphorn.launcher.job;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.alphorn.api.card.BadInputException;
import org.alphorn.kernel.result.Progress;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.run.ExecutionContext;
import org.alphorn.kernel.store.CheckpointFile;
import org.alphorn.launcher.folder.RunFolder;
import org.alphorn.launcher.text.ProgressDisplay;
import org.alphorn.launcher.text.Summary;

/**
 * Performs tasks with the threads, checkpoints and cluster that the command line asks for.
 *
 * @param executor the address of a cluster
 */
public record TaskRunner(
    int threads,
    double checkpointSeconds,
    Optional<String> executor,
    Consumer<Progress> stopSignal,
    PrintWriter err) {
  /** Does the work and publishes the files, unless that has been done. Returns the summary. */
  public String perform(Task task, RunFolder folder) throws IOException {
    Job job = task.job();
    if (folder.wasFinished()) {
      return TaskIdentity.confirmFinished(task, folder.path());
    }
    var checkpoint =
        new CheckpointFile(
            folder.scratch(), job.generator().physics(), TaskIdentity.of(task), checkpointSeconds);
    err.println(
        job.outline()
            + ", on "
            + executor.orElse(threads + (threads == 1 ? " thread" : " threads"))
            + (folder.holdsWork() ? ", from its checkpoint." : "."));
    Optional<RunResult> result;
    List<String> warnings = new ArrayList<>();
    // Java cannot tell whether standard error is a terminal, so the start script does.
    try (var cluster =
            executor.isPresent()
                ? JobPackager.connect(executor.get(), job, folder.scratch())
                : null;
        var display =
            new ProgressDisplay(err, Boolean.getBoolean("alphorn.terminal"), System::nanoTime)) {

      Consumer<String> warn =
          warning -> {
            display.warn(warning);
            warnings.add(warning);
          };
      job.warnings().forEach(warn);
      checkpoint.warning().ifPresent(warn);
      result =
          task.perform(
              new ExecutionContext(
                  threads,
                  folder.scratch(),
                  display.andThen(stopSignal),
                  warn,
                  Optional.of(checkpoint),
                  Optional.ofNullable(cluster)),
              folder);
      result.ifPresent(done -> done.warnings().forEach(warn));
    } catch (BadInputException refused) {
      folder.abandon();
      throw refused.isReport() ? refused : job.card().locate(refused);
    }
    if (result.isEmpty()) {
      return "Wrote " + folder.publish().get(0) + "\n";
    }
    new ResultWriter(task, result.get(), warnings, threads).writeTo(folder);
    return Summary.of(job.chosen().process().name(), result.get(), folder.publish());
  }
}
