package org.alphorn.launcher.folder;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.Optional;

/** Keeps other processes out of a folder. The lock ends with its process, however that ends. */
public final class FolderLock {
  /** The name of the locked file in the folder. */
  static final String NAME = "lock";

  private FolderLock() {}

  /**
   * Takes the lock, which lasts until the channel is closed. It is empty if another process or run
   * holds it.
   */
  public static Optional<FileChannel> take(Path folder) throws IOException {
    var channel = FileChannel.open(folder.resolve(NAME), CREATE, WRITE);
    if (isTaken(channel)) {
      channel.close();
      return Optional.empty();
    }
    return Optional.of(channel);
  }

  /** Some network file systems have no locks, and a run must work there too. */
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
