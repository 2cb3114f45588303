package org.alphorn.kernel.crew;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.alphorn.api.executor.Executor;
import org.alphorn.kernel.result.Progress;

/**
 * Where a run works. Its outcome does not depend on that.
 *
 * @param scratchFolder where candidates wait to be written; the caller empties it
 * @param progress called often, on the thread that starts the run; by throwing, it stops the run at
 *     a checkpoint
 * @param cluster does the work units in place of the threads
 */
public record Site(
    int threads,
    Path scratchFolder,
    Consumer<Progress> progress,
    Consumer<String> warnings,
    Checkpoints checkpoints,
    Optional<Executor.Cluster> cluster) {
  /** On local threads, without checkpoints or warnings. */
  public Site(int threads, Path scratchFolder, Consumer<Progress> progress) {
    this(threads, scratchFolder, progress, warning -> {}, Checkpoints.none(), Optional.empty());
  }

  public Site watchedBy(Consumer<Progress> watcher) {
    return new Site(
        threads, scratchFolder, watcher.andThen(progress), warnings, checkpoints, cluster);
  }
}
