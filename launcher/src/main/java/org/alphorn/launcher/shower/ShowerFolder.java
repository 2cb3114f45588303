package org.alphorn.launcher.shower;

import static java.nio.file.StandardOpenOption.WRITE;
import static org.alphorn.api.card.BadInputException.cannotStart;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import org.alphorn.launcher.folder.FolderLock;
import org.alphorn.launcher.input.FileErrors;

/**
 * The hidden folder in which a shower's files stay until all are complete. A lock keeps other
 * showers out, and closing removes all that has not been published.
 */
public final class ShowerFolder implements AutoCloseable {
  private static final String NAME = ".showering";

  private final Path path;
  private final FileChannel lock;

  private ShowerFolder(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  /** Locks this folder inside a run's folder, and deletes what a killed shower has left there. */
  public static ShowerFolder claim(Path run) {
    try {
      Path path = Files.createDirectories(run.resolve(NAME));
      FileChannel lock =
          FolderLock.take(path)
              .orElseThrow(
                  () ->
                      cannotStart(
                          "another alphorn shower is at work in " + run + ". Wait for it."));
      delete(path.resolve("scratch"));
      return new ShowerFolder(path, lock);
    } catch (IOException error) {
      throw cannotStart(
          "cannot write to %s: %s. Copy the folder to a place of your own."
              .formatted(run, FileErrors.describe(error)));
    }
  }

  /** A new empty folder. */
  public Path scratch() throws IOException {
    return Files.createTempDirectory(Files.createDirectories(path.resolve("scratch")), "");
  }

  /** Moves a complete file into a folder, in place of any file of that name. */
  public static Path publish(Path file, Path folder) throws IOException {
    // Without this, a power cut could leave the name without the contents.
    try (var written = FileChannel.open(file, WRITE)) {
      written.force(false);
    }
    return Files.move(
        file, folder.resolve(String.valueOf(file.getFileName())), StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      delete(path);
    }
  }

  private static void delete(Path tree) {
    try (var files = Files.walk(tree)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException absent) {
      // What is left does no harm, and the next shower here clears it.
    }
  }
}
