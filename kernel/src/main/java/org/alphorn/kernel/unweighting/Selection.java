package org.alphorn.kernel.unweighting;

import static org.alphorn.kernel.unweighting.Candidates.Column.KEY;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Encoder;
import org.alphorn.kernel.store.Spool;

/**
 * The second unweighting. Candidates wait on disk with their keys, so the maximum weight is fixed
 * only at the end: as high as the wanted number of events allows, which must be high enough to keep
 * the weight above it within its limit.
 */
public final class Selection implements Closeable {
  private final long events;
  private final double overweightLimit;
  private final Census census;
  private final int vectors;
  private final Spool spool;

  /**
   * Starts without candidates.
   *
   * @param leastKey the lowest maximum weight to consider
   */
  public Selection(long events, double overweightLimit, double leastKey, int vectors, Path folder)
      throws IOException {
    this.events = events;
    this.overweightLimit = overweightLimit;
    this.vectors = vectors;
    census = new Census(leastKey);
    spool = new Spool(folder.resolve("candidates"));
  }

  /** Takes the weights of some candidates, and those of them that may become events. */
  public void add(WeightHistogram weights, Candidates kept) throws IOException {
    census.addWeights(weights);
    double useful = census.maximumGiving(events);
    for (int row = 0; row < kept.size(); row++) {
      if (kept.get(row, KEY) >= useful) {
        census.addKey(kept.get(row, KEY));
        kept.write(row, spool.room(kept.rowBytes()));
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

  /** The events in batches. */
  public Iterator<Candidates> events() throws IOException {
    return new CandidateReader(spool.contents(), vectors, count(), maximumWeight());
  }

  /** For the weights of one unit. */
  public double maximumWeight() {
    return Math.max(census.maximumFor(overweightLimit), census.maximumGiving(events));
  }

  /** Puts all candidates on the disk, as {@link #write} needs. */
  public void sync() throws IOException {
    spool.sync();
  }

  public void write(Encoder out) {
    census.write(out);
    spool.write(out);
  }

  public void restore(Decoder in) throws IOException {
    census.restore(in);
    spool.restore(in);
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }
}
