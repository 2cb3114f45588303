package org.alphorn.kernel.unweighting;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.alphorn.kernel.unweighting.Candidates.Column.KEY;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.stream.LongStream;

/**
 * The second unweighting. Candidates wait on disk with their keys, so the maximum weight is fixed
 * only at the end: as high as the wanted number of events allows, which must be high enough to keep
 * the weight above it within its limit.
 */
public final class Selection implements Closeable {

  private static final int BUFFER_ROWS = 1024;
  private static final int BATCH = 256;

  private final long events;
  private final double overweightLimit;
  private final Census census;
  private final int vectors;
  private final int rowBytes;
  private final ByteBuffer buffer;
  private final FileChannel file;

  /**
   * Starts without candidates.
   *
   * @param leastKey the lowest maximum weight to consider
   */
  public Selection(long events, double overweightLimit, double leastKey, int vectors, Path folder)
      throws IOException {
    this.events = events;
    this.overweightLimit = overweightLimit;
    census = new Census(leastKey);
    this.vectors = vectors;
    rowBytes = new Candidates(vectors, 0).rowBytes();
    buffer = ByteBuffer.allocateDirect(BUFFER_ROWS * rowBytes).order(ByteOrder.nativeOrder());
    file = FileChannel.open(folder.resolve("candidates"), CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE);
  }

  /** Takes the weights of some candidates, and those of them that may become events. */
  public void add(WeightHistogram weights, Candidates kept) throws IOException {
    census.addWeights(weights);
    double useful = census.maximumGiving(events);
    for (int i = 0; i < kept.size(); i++) {
      if (kept.get(i, KEY) >= useful) {
        census.addKey(kept.get(i, KEY));
        if (!buffer.hasRemaining()) {
          flush();
        }
        kept.write(i, buffer);
      }
    }
  }

  /** How many events the candidates give within the overweight limit. */
  public long eventsInHand() {
    return census.eventsAt(census.maximumFor(overweightLimit));
  }

  /** Those asked for, or all that are in hand if these are fewer. */
  public long count() {
    return Math.min(events, eventsInHand());
  }

  /** The weight above the maximum, as a part of all weight. */
  public double overweightShare() {
    return census.overweightShare(maximumWeight());
  }

  /** The events in batches, to be taken once. */
  public Iterator<Candidates> events() throws IOException {
    double maximum = maximumWeight();
    flush();
    file.position(0);
    buffer.flip();
    return LongStream.iterate(count(), left -> left > 0, left -> left - BATCH)
        .mapToObj(left -> read((int) Math.min(BATCH, left), maximum))
        .iterator();
  }

  /** For the weights of one unit. */
  public double maximumWeight() {
    return Math.max(census.maximumFor(overweightLimit), census.maximumGiving(events));
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private Candidates read(int count, double maximum) {
    var batch = new Candidates(vectors, count);
    try {
      while (batch.size() < count) {
        while (buffer.remaining() < rowBytes) {
          if (file.read(buffer.compact()) < 0) {
            throw new EOFException("The file of candidates has been cut short.");
          }
          buffer.flip();
        }
        batch.readIfKeyReaches(maximum, buffer);
      }
    } catch (IOException trouble) {
      throw new UncheckedIOException(trouble);
    }
    return batch;
  }

  private void flush() throws IOException {
    buffer.flip();
    while (buffer.hasRemaining()) {
      file.write(buffer);
    }
    buffer.clear();
  }
}
