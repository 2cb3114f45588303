package org.alphorn.kernel.store;

import java.io.Closeable;
import java.io.DataInput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.alphorn.kernel.candidate.WeightedEvent;

/** The file in which weighted events grow, until they become the body of a {@link WeightedFile}. */
public final class WeightedSpool implements Closeable {
  static final int EVENT_BYTES = Long.BYTES + Integer.BYTES + 2 * Float.BYTES;

  private final Spool spool;

  /** Starts empty in a folder, or else from what a checkpoint noted. */
  public WeightedSpool(Path scratchFolder, Optional<Spool.Mark> mark) throws IOException {
    spool = new Spool(scratchFolder.resolve("weighted"), mark);
  }

  public void add(WeightedEvent event) throws IOException {
    // Unlike the rows of candidates, these records are big-endian.
    ByteBuffer record =
        ByteBuffer.allocate(EVENT_BYTES)
            .putLong(event.seed())
            .putInt(event.channel())
            .putFloat(event.weight())
            .putFloat(event.check());
    spool.room(EVENT_BYTES).put(record.flip());
  }

  public long count() {
    return spool.size() / EVENT_BYTES;
  }

  /** Puts everything on the disk, and returns what a checkpoint must note of it. */
  public Spool.Mark sync() throws IOException {
    return spool.sync();
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }

  void copyTo(OutputStream out) throws IOException {
    Files.copy(spool.finish(), out);
  }

  static WeightedEvent read(DataInput in) throws IOException {
    return new WeightedEvent(in.readLong(), in.readInt(), in.readFloat(), in.readFloat());
  }
}
