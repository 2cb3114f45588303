package org.alphorn.kernel.store;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import org.alphorn.kernel.candidate.Candidates;
import org.alphorn.kernel.unweighting.Selection;

/**
 * Unweighted events that lie in a file as rows of candidates: the first so many rows whose keys
 * reach a value.
 *
 * @param start the place of the first row, in bytes
 * @param overweights the selection, if its overweight events are to get their weight
 */
public record StoredEvents(
    Path file,
    long start,
    int vectors,
    long count,
    double minKey,
    Optional<Selection> overweights) {
  private static final int BUFFER_ROWS = 1024;
  private static final int BATCH = 256;

  public Reader open() throws IOException {
    return new Reader(this);
  }

  /** Reads the events in batches. */
  public static final class Reader implements Iterator<Candidates>, Closeable {
    private final StoredEvents events;
    private final FileChannel file;
    private final int rowBytes;
    private final ByteBuffer buffer;
    private long left;

    private Reader(StoredEvents events) throws IOException {
      this.events = events;
      left = events.count;
      rowBytes = new Candidates(events.vectors, 0).width() * Double.BYTES;
      buffer = ByteBuffer.allocate(BUFFER_ROWS * rowBytes).order(ByteOrder.LITTLE_ENDIAN).flip();
      file = FileChannel.open(events.file).position(events.start);
    }

    @Override
    public boolean hasNext() {
      return left > 0;
    }

    @Override
    public Candidates next() {
      int count = (int) Math.min(BATCH, left);
      left -= count;
      var batch = new Candidates(events.vectors, count);
      try {
        while (batch.size() < count) {
          readRow(batch);
        }
      } catch (IOException error) {
        throw new UncheckedIOException(error);
      }
      events.overweights.ifPresent(selection -> selection.keepOverweights(batch));
      return batch;
    }

    @Override
    public void close() throws IOException {
      file.close();
    }

    /** Adds the next row to a batch if its key, which leads the row, is high enough. */
    private void readRow(Candidates batch) throws IOException {
      while (buffer.remaining() < rowBytes) {
        if (file.read(buffer.compact()) < 0) {
          throw new EOFException("The file of candidates has been cut short.");
        }
        buffer.flip();
      }
      int start = buffer.position();
      if (buffer.getDouble(start) >= events.minKey) {
        int row = batch.add();
        for (int place = 0; place < batch.width(); place++) {
          batch.setValue(row, place, buffer.getDouble(start + place * Double.BYTES));
        }
      }
      buffer.position(start + rowBytes);
    }
  }
}
