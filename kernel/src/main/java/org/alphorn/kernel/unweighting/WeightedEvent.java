package org.alphorn.kernel.unweighting;

import static org.alphorn.kernel.unweighting.Candidates.Column.CHANNEL;
import static org.alphorn.kernel.unweighting.Candidates.Column.WEIGHT;

import java.io.DataInput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * What is stored of a candidate.
 *
 * @param weight as in {@link Candidates}
 * @param check the energy of its first outgoing particle, by which a replay knows that it is right
 */
public record WeightedEvent(long seed, int channel, float weight, float check) {
  public static final int BYTES = Long.BYTES + Integer.BYTES + 2 * Float.BYTES;

  /**
   * The candidate, with at least a certain weight; as in the paper, lighter ones are thinned to it.
   */
  public static Optional<WeightedEvent> thinned(Candidates candidates, int row, double least) {
    long seed = candidates.seed(row);
    double weight = candidates.get(row, WEIGHT);
    return weight > least * Chance.THINNING.uniform(seed)
        ? Optional.of(
            new WeightedEvent(
                seed,
                candidates.index(row, CHANNEL),
                (float) Math.max(least, weight),
                checkOf(candidates, row)))
        : Optional.empty();
  }

  public static WeightedEvent read(DataInput in) throws IOException {
    return new WeightedEvent(in.readLong(), in.readInt(), in.readFloat(), in.readFloat());
  }

  static float checkOf(Candidates candidates, int row) {
    return (float) candidates.momentum(row, 0, 0);
  }

  public byte[] bytes() {
    return ByteBuffer.allocate(BYTES)
        .putLong(seed)
        .putInt(channel)
        .putFloat(weight)
        .putFloat(check)
        .array();
  }

  public double key() {
    return weight / Chance.KEY.uniform(seed);
  }
}
