package org.alphorn.kernel.run;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.alphorn.api.executor.Executor;
import org.alphorn.kernel.result.Progress;
import org.alphorn.kernel.store.CheckpointFile;

/**
 * Where a run works, and whom it reports to. Its outcome depends on none of this.
 *
 * @param scratchFolder where candidates wait to be written; the caller empties it
 * @param progress is called often, on the thread that starts the run; by throwing, it stops the run
 *     at a checkpoint
 * @param checkpoint empty for a run that cannot be resumed
 * @param cluster does the work units in place of the threads
 */
public record ExecutionContext(
    int threads,
    Path scratchFolder,
    Consumer<Progress> progress,
    Consumer<String> warnings,
    Optional<CheckpointFile> checkpoint,
    Optional<Executor.Cluster> cluster) {
  /** Makes a context with local threads, and without checkpoints or warnings. */
  public ExecutionContext(int threads, Path scratchFolder, Consumer<Progress> progress) {
    this(threads, scratchFolder, progress, warning -> {}, Optional.empty(), Optional.empty());
  }

  /** Returns the same context with one more listener to the progress. */
  public ExecutionContext watchedBy(Consumer<Progress> watcher) {
    return new ExecutionContext(
        threads, scratchFolder, watcher.andThen(progress), warnings, checkpoint, cluster);
  }
}
