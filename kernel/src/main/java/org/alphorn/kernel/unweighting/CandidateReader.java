package org.alphorn.kernel.unweighting;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ReadableByteChannel;
import java.util.Iterator;

/** Batches of candidates from a file of their rows. */
public final class CandidateReader implements Iterator<Candidates> {
  private static final int BUFFER_ROWS = 1024;
  private static final int BATCH = 256;

  private final ReadableByteChannel file;
  private final int vectors;
  private final double leastKey;
  private final int rowBytes;
  private final ByteBuffer buffer;
  private long left;

  /** Takes so many of the rows whose keys reach a value. */
  public CandidateReader(ReadableByteChannel file, int vectors, long count, double leastKey) {
    this.file = file;
    this.vectors = vectors;
    this.leastKey = leastKey;
    left = count;
    rowBytes = new Candidates(vectors, 0).rowBytes();
    buffer = ByteBuffer.allocate(BUFFER_ROWS * rowBytes).order(ByteOrder.LITTLE_ENDIAN).flip();
  }

  @Override
  public boolean hasNext() {
    return left > 0;
  }

  @Override
  public Candidates next() {
    int count = (int) Math.min(BATCH, left);
    left -= count;
    var batch = new Candidates(vectors, count);
    try {
      while (batch.size() < count) {
        while (buffer.remaining() < rowBytes) {
          if (file.read(buffer.compact()) < 0) {
            throw new EOFException("The file of candidates has been cut short.");
          }
          buffer.flip();
        }
        batch.readIfKeyReaches(leastKey, buffer);
      }
    } catch (IOException trouble) {
      throw new UncheckedIOException(trouble);
    }
    return batch;
  }
}
