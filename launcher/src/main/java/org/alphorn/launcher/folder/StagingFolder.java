package org.alphorn.launcher.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.alphorn.kernel.store.CheckpointFile;

/**
 * The hidden folder in which a run's files are written before they are published. A lock keeps
 * other runs out, and is released however the process ends.
 */
final class StagingFolder {
  static final String NAME = ".unfinished";

  static final String SCRATCH = "scratch";
  private static final String PART = ".part";

  final Path path;
  final Path scratch;
  private final FileChannel lock;

  private StagingFolder(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
    scratch = path.resolve(SCRATCH);
  }

  /**
   * Locks the staging folder inside a run's folder. The result is empty if another run holds the
   * lock.
   */
  static Optional<StagingFolder> lock(Path folder) throws IOException {
    Path path = Files.createDirectories(folder.toRealPath().resolve(NAME));
    return FolderLock.take(path).map(lock -> new StagingFolder(folder.resolve(NAME), lock));
  }

  /** Whether a run has stopped here with something to go on from. */
  boolean holdsWork() {
    return Files.exists(scratch.resolve(CheckpointFile.NAME)) || Files.exists(publishing());
  }

  /** Deletes what an earlier run has left, except what its checkpoint needs. */
  void prepare() throws IOException {
    boolean resumed = holdsWork();
    deleteInside(
        file -> resumed ? file.toString().endsWith(PART) : !file.endsWith(FolderLock.NAME));
    Files.createDirectories(scratch);
  }

  Path part(String fileName) {
    return path.resolve(fileName + PART);
  }

  /**
   * Records that publishing has begun. From then on, files with final names may be this run's own.
   */
  void beginPublishing() throws IOException {
    Files.write(publishing(), new byte[0]);
  }

  /**
   * Releases the lock and deletes the folder. If the work is kept, only the unpublished output
   * files are deleted.
   */
  void leave(boolean keepWork) {
    if (!keepWork) {
      // These go first: what is left after a kill here is then known to be worthless.
      RunFolder.deleteWherePossible(List.of(publishing(), scratch.resolve(CheckpointFile.NAME)));
    }
    deleteInside(file -> !keepWork || file.toString().endsWith(PART));
    release();
    RunFolder.deleteWherePossible(List.of(path));
  }

  private void release() {
    try {
      lock.close();
    } catch (IOException ignored) {
      // The lock ends with the process in any case.
    }
  }

  private Path publishing() {
    return path.resolve("publishing");
  }

  private void deleteInside(Predicate<Path> chosen) {
    try (var tree = Files.walk(path)) {
      RunFolder.deleteWherePossible(
          tree.skip(1).filter(chosen).sorted(Comparator.reverseOrder()).toList());
    } catch (IOException | UncheckedIOException gone) {
      // What is left does no harm, and the next run here clears it.
    }
  }
}
