package org.alphorn.kernel.unweighting;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.alphorn.kernel.unweighting.Candidates.Column.KEY;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/**
 * The second unweighting. Candidates wait on disk with their keys, so the maximum weight is fixed
 * only at the end: as high as the wanted number of events allows, which must be high enough to keep
 * the weight above it within its limit.
 */
public final class Selection implements Closeable {
  /** Maximum weights lie less than 1% apart. */
  static final int RESOLUTION = 7;

  private static final int BUFFER_ROWS = 4096;

  /** Takes the events one by one, each as the only row. */
  public interface Reader {
    void accept(Candidates event) throws IOException;
  }

  private final long events;
  private final double overweightLimit;
  private final double leastKey;
  private final WeightHistogram weights = new WeightHistogram(RESOLUTION);
  private final WeightHistogram keys = new WeightHistogram(RESOLUTION);
  private final Candidates row;
  private final ByteBuffer buffer;
  private final FileChannel file;

  /**
   * Starts without candidates.
   *
   * @param leastKey the key below which work units drop candidates
   */
  public Selection(long events, double overweightLimit, double leastKey, int vectors, Path folder)
      throws IOException {
    this.events = events;
    this.overweightLimit = overweightLimit;
    this.leastKey = leastKey;
    row = new Candidates(vectors);
    buffer = ByteBuffer.allocateDirect(BUFFER_ROWS * row.rowBytes());
    file = FileChannel.open(folder.resolve("candidates"), CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE);
  }

  public void add(UnitResult result) throws IOException {
    weights.add(result.exactWeights(), 1, 1);
    double useful = maximumWeight();
    Candidates kept = result.kept();
    for (int i = 0; i < kept.size(); i++) {
      if (kept.get(i, KEY) >= useful) {
        keys.add(kept.get(i, KEY));
        if (!buffer.hasRemaining()) {
          flush();
        }
        kept.write(i, buffer);
      }
    }
  }

  /** How many events the candidates give within the overweight limit. */
  public long eventsInHand() {
    double needed = weights.edgeWithExcess(overweightLimit * weights.sum());
    return (long) keys.countFrom(Math.max(needed, leastKey));
  }

  /** The weight above the maximum, as a part of all weight. */
  public double overweightShare() {
    return weights.excessOver(maximumWeight()) / weights.sum();
  }

  /** Hands out the events, once enough are in hand. */
  public void read(Reader reader) throws IOException {
    double maximum = maximumWeight();
    flush();
    file.position(0);
    buffer.flip();
    long left = events;
    while (left > 0) {
      while (buffer.remaining() < row.rowBytes()) {
        if (file.read(buffer.compact()) < 0) {
          throw new EOFException("The file of candidates has been cut short.");
        }
        buffer.flip();
      }
      row.read(buffer);
      if (row.get(0, KEY) >= maximum) {
        reader.accept(row);
        left--;
      }
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private double maximumWeight() {
    return Math.max(leastKey, keys.edgeWithAbove((double) events));
  }

  private void flush() throws IOException {
    buffer.flip();
    while (buffer.hasRemaining()) {
      file.write(buffer);
    }
    buffer.clear();
  }
}
