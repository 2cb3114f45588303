package org.alphorn.kernel.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32C;

/**
 * A file that only grows. A checkpoint notes its length and checksum, so that a resumed run can cut
 * off whatever came after.
 */
public final class Spool implements Closeable {
  /** What a checkpoint notes of the file. */
  public record Mark(long length, int checksum) {}

  private static final int BUFFER = 1 << 18;

  private final Path path;
  private final FileChannel file;
  private final ByteBuffer buffer =
      ByteBuffer.allocateDirect(BUFFER).order(ByteOrder.LITTLE_ENDIAN);
  private final CRC32C checksum = new CRC32C();
  private long length;

  /** Opens the file as an empty one, or else goes back to what a checkpoint noted. */
  Spool(Path path, Optional<Mark> mark) throws IOException {
    this.path = path;
    file = FileChannel.open(path, CREATE, READ, WRITE);
    try {
      if (mark.isPresent()) {
        restore(mark.get());
      }
    } catch (IOException | RuntimeException failure) {
      file.close();
      throw failure;
    }
  }

  /** Returns a little-endian buffer with room for a number of bytes. */
  ByteBuffer room(int bytes) throws IOException {
    if (buffer.remaining() < bytes) {
      flush();
    }
    return buffer;
  }

  /** Puts everything on the disk, and returns what a checkpoint must note of it. */
  Mark sync() throws IOException {
    flush();
    file.force(false);
    return new Mark(length, (int) checksum.getValue());
  }

  /** Returns the file's length in bytes. */
  long size() {
    return length + buffer.position();
  }

  private void restore(Mark mark) throws IOException {
    file.truncate(mark.length());
    for (int read; (read = file.read(buffer.clear(), length)) > 0; length += read) {
      checksum.update(buffer.flip());
    }
    buffer.clear();
    if (length != mark.length() || (int) checksum.getValue() != mark.checksum()) {
      throw Format.damaged(path);
    }
  }

  /** Completes the file, and returns its path for reading. */
  Path finish() throws IOException {
    flush();
    file.truncate(length);
    return path;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private void flush() throws IOException {
    checksum.update(buffer.flip().duplicate());
    while (buffer.hasRemaining()) {
      length += file.write(buffer, length);
    }
    buffer.clear();
  }
}
