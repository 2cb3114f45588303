package org.alphorn.launcher.folder;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.alphorn.kernel.store.CheckpointFile;

/**
 * The hidden folder in which a run's files grow. A lock keeps other runs out, and dies with its
 * process however that ends.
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

  /** That of a folder; empty if a living run has it. */
  static Optional<StagingFolder> lock(Path folder) throws IOException {
    Path path = Files.createDirectories(folder.toRealPath().resolve(NAME));
    var channel = FileChannel.open(path.resolve("lock"), CREATE, WRITE);
    if (isTaken(channel)) {
      channel.close();
      return Optional.empty();
    }
    return Optional.of(new StagingFolder(folder.resolve(NAME), channel));
  }

  /** Whether a run has stopped here with something to go on from. */
  boolean holdsWork() {
    return Files.exists(scratch.resolve(CheckpointFile.NAME)) || Files.exists(publishing());
  }

  /** Makes room for a run, which finds only what a checkpoint needs. */
  void prepare() throws IOException {
    boolean resumed = holdsWork();
    deleteInside(file -> resumed ? file.toString().endsWith(PART) : !file.endsWith("lock"));
    Files.createDirectories(scratch);
  }

  Path part(String fileName) {
    return path.resolve(fileName + PART);
  }

  /** From here on, files with finished names may be this run's own. */
  void beginPublishing() throws IOException {
    Files.write(publishing(), new byte[0]);
  }

  /** Lets go of it, and deletes it or else only the files that would be written anew. */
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

  /** Some network file systems have no locks. A run must work there too. */
  private static boolean isTaken(FileChannel channel) {
    try {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException inThisProcess) {
      return true;
    } catch (IOException unsupported) {
      return false;
    }
  }
}
