package org.alphorn.kernel.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Optional;
import org.alphorn.kernel.candidate.Candidates;
import org.alphorn.kernel.unweighting.Selection;

/**
 * The file in which the candidates of a run wait until the maximum weight is fixed. Each is a row
 * of little-endian doubles.
 */
public final class CandidateSpool implements Closeable {
  private final Spool spool;
  private final int vectors;

  /** Starts empty in a folder, or else from what a checkpoint noted. */
  public CandidateSpool(Path scratchFolder, int vectors, Optional<Spool.Mark> mark)
      throws IOException {
    spool = new Spool(scratchFolder.resolve("candidates"), mark);
    this.vectors = vectors;
  }

  public void add(Candidates candidates) throws IOException {
    for (int row = 0; row < candidates.size(); row++) {
      put(candidates, row, spool.room(candidates.width() * Double.BYTES));
    }
  }

  /** Puts everything on the disk, and returns what a checkpoint must note of it. */
  public Spool.Mark sync() throws IOException {
    return spool.sync();
  }

  /** Returns the candidates that a selection makes events. */
  public StoredEvents events(Selection selection, boolean keepOverweights) throws IOException {
    return new StoredEvents(
        spool.finish(),
        0,
        vectors,
        selection.events(),
        selection.maxWeight(),
        keepOverweights ? Optional.of(selection) : Optional.empty());
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }

  /** Returns the bytes of all rows. */
  static byte[] bytes(Candidates candidates) {
    ByteBuffer bytes =
        ByteBuffer.allocate(candidates.size() * candidates.width() * Double.BYTES)
            .order(ByteOrder.LITTLE_ENDIAN);
    for (int row = 0; row < candidates.size(); row++) {
      put(candidates, row, bytes);
    }
    return bytes.array();
  }

  private static void put(Candidates candidates, int row, ByteBuffer bytes) {
    for (int place = 0; place < candidates.width(); place++) {
      bytes.putDouble(candidates.value(row, place));
    }
  }
}
