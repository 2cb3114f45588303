package org.alphorn.kernel.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.Path;
import java.util.zip.CRC32C;

/**
 * A file that only grows. A checkpoint notes its length and checksum, so that a resumed run can cut
 * off whatever came after.
 */
public final class Spool implements Closeable {
  private static final int BUFFER = 1 << 18;

  private final Path path;
  private final FileChannel file;
  private final ByteBuffer buffer =
      ByteBuffer.allocateDirect(BUFFER).order(ByteOrder.LITTLE_ENDIAN);
  private final CRC32C checksum = new CRC32C();
  private long length;

  /** Counts as empty until it is restored. */
  public Spool(Path path) throws IOException {
    this.path = path;
    file = FileChannel.open(path, CREATE, READ, WRITE);
  }

  /** A little-endian buffer that takes so many more bytes. */
  public ByteBuffer room(int bytes) throws IOException {
    if (buffer.remaining() < bytes) {
      flush();
    }
    return buffer;
  }

  /** Puts all on the disk, as {@link #write} needs. */
  public void sync() throws IOException {
    flush();
    file.force(false);
  }

  public void write(Encoder out) {
    out.count(length);
    out.integer((int) checksum.getValue());
  }

  /** Goes back to what a checkpoint noted. */
  public void restore(Decoder in) throws IOException {
    long noted = in.count();
    file.truncate(noted);
    for (int read; (read = file.read(buffer.clear(), length)) > 0; length += read) {
      checksum.update(buffer.flip());
    }
    buffer.clear();
    if (length != noted || in.integer() != (int) checksum.getValue()) {
      throw Format.damaged(path);
    }
  }

  /** All of it from the start. The channel is this object's own, and is not to be closed. */
  public ReadableByteChannel contents() throws IOException {
    flush();
    return file.truncate(length).position(0);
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
