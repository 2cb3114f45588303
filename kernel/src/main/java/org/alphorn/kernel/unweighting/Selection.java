package org.alphorn.kernel.unweighting;

import static org.alphorn.kernel.unweighting.Candidates.Column.BIAS;
import static org.alphorn.kernel.unweighting.Candidates.Column.KEY;
import static org.alphorn.kernel.unweighting.Candidates.Column.WEIGHT;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Objects;
import java.util.stream.Stream;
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
  private final boolean keepOverweights;
  private final int vectors;
  private final Spool spool;

  /**
   * Starts without candidates.
   *
   * @param keepOverweights whether events above the maximum get their weight
   */
  public Selection(
      long events,
      double overweightLimit,
      Census census,
      boolean keepOverweights,
      int vectors,
      Path folder)
      throws IOException {
    this.events = events;
    this.overweightLimit = overweightLimit;
    this.vectors = vectors;
    this.census = census;
    this.keepOverweights = keepOverweights;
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
    double maximum = maximumWeight();
    Iterator<Candidates> batches = new CandidateReader(spool.contents(), vectors, count(), maximum);
    if (!keepOverweights) {
      return batches;
    }
    // With this as the weight of an ordinary event, the mean weight is 1.
    double ordinary = 1 - census.ownOverweightShare(maximum);
    return Stream.generate(() -> batches.hasNext() ? batches.next() : null)
        .takeWhile(Objects::nonNull)
        .map(batch -> withOverweights(batch, maximum, ordinary))
        .iterator();
  }

  /** A row above the maximum is too rare for its weight, which is what a bias below 1 says. */
  private static Candidates withOverweights(Candidates batch, double maximum, double ordinary) {
    for (int row = 0; row < batch.size(); row++) {
      double weight = ordinary * Math.max(1, batch.get(row, WEIGHT) / maximum);
      batch.set(row, BIAS, batch.get(row, BIAS) / weight);
    }
    return batch;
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
