package org.alphorn.kernel.candidate;

import org.alphorn.kernel.simd.RandomColumns;

/**
 * The random choices that follow a point's kinematics. Each is a function of the point's seed, so a
 * stored seed brings back the whole event. Stored files depend on these numbers.
 */
public enum RandomStream {
  FLAVOURS(1),
  BEAM_SWAP(2),
  KEY(3),
  THINNING(4),
  FINAL_STATE(5),
  OFF_SHELL_DECAYS(6),
  ON_SHELL_DECAYS(7);

  private final int word;

  RandomStream(int word) {
    this.word = word;
  }

  /**
   * Returns 64 random bits. They come from before the seed in its sequence, since the kinematics
   * take the words after it.
   */
  public long bits(long seed) {
    return RandomColumns.splitMix(seed, -word);
  }

  /** Returns a uniform number above 0 and below 1. */
  public double uniform(long seed) {
    return ((bits(seed) >>> 12) + 0.5) * 0x1p-52;
  }
}
