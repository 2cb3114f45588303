package org.alphorn.kernel.candidate;

import java.util.Arrays;

/** Points that survived the first unweighting, as rows of numbers in one growing array. */
public final class Candidates {
  /** What a row holds ahead of its momenta. */
  public enum Column {
    /** Weight over a uniform number: the row is an event for any maximum weight up to this. */
    KEY,
    /**
     * The corrected weight in pb; the weights of a unit's rows add up to an estimate of the cross
     * section.
     */
    WEIGHT,
    /** What the weight was before the first unweighting. */
    TRIAL_WEIGHT,
    CHANNEL,
    FLAVOURS,
    HELICITY_CHOICE,
    /** The decay channel of each off-shell boson, as the digits of one number. */
    DECAY_CHOICE,
    /** The halves of the point's seed. */
    SEED_HIGH,
    SEED_LOW,
    SCALE,
    ALPHA_S,
    /** The factor that the key and the weights hold besides the cross section; 1 without a bias. */
    BIAS
  }

  private static final int HEAD = Column.values().length;

  private final int width;
  private double[] rows;
  private int size;

  /**
   * Makes an empty table for points with at most this many four-vectors, with room for some rows.
   */
  public Candidates(int vectors, int capacity) {
    width = HEAD + 4 * vectors;
    rows = new double[width * capacity];
  }

  /** Returns how many numbers a row holds: its columns, then its momenta. */
  public int width() {
    return width;
  }

  /** Returns the number at a place in a row, for those who copy whole rows. */
  public double value(int row, int place) {
    return rows[row * width + place];
  }

  public void setValue(int row, int place, double value) {
    rows[row * width + place] = value;
  }

  /** Returns how many four-vectors a row has room for. */
  public int vectors() {
    return (width - HEAD) / 4;
  }

  public int size() {
    return size;
  }

  @SuppressWarnings("EnumOrdinal") // The order of the columns is the layout of a row.
  public double get(int row, Column column) {
    return rows[row * width + column.ordinal()];
  }

  public int index(int row, Column column) {
    return (int) get(row, column);
  }

  public long seed(int row) {
    return (long) get(row, Column.SEED_HIGH) << Integer.SIZE | (long) get(row, Column.SEED_LOW);
  }

  /** E, px, py or pz of an outgoing particle or analyser, numbered as in its integrand. */
  public double momentum(int row, int particle, int component) {
    return rows[row * width + HEAD + 4 * particle + component];
  }

  /** The energy of the parton along +z (direction 1) or −z. */
  public double incomingEnergy(int row, int outgoing, int direction) {
    double energy = 0;
    for (int particle = 0; particle < outgoing; particle++) {
      energy += 0.5 * (momentum(row, particle, 0) + direction * momentum(row, particle, 3));
    }
    return energy;
  }

  /** 2 p₁·p₂, the squared mass of two massless particles. */
  public double pairMassSquared(int row, int first, int second) {
    double massSquared = 0;
    for (int mu = 0; mu < 4; mu++) {
      massSquared += (mu == 0 ? 2 : -2) * momentum(row, first, mu) * momentum(row, second, mu);
    }
    return massSquared;
  }

  /** Appends a row and returns its number. */
  public int add() {
    if ((size + 1) * width > rows.length) {
      rows = Arrays.copyOf(rows, 2 * (size + 1) * width);
    }
    return size++;
  }

  @SuppressWarnings("EnumOrdinal")
  public void set(int row, Column column, double value) {
    rows[row * width + column.ordinal()] = value;
  }

  void setMomentum(int row, int particle, int component, double value) {
    rows[row * width + HEAD + 4 * particle + component] = value;
  }

  public void clear() {
    size = 0;
  }

  /** A copy of the first {@code count} of the listed rows, in that order. */
  public Candidates select(int[] chosen, int count) {
    var copy = new Candidates(vectors(), count);
    for (int i = 0; i < count; i++) {
      System.arraycopy(rows, chosen[i] * width, copy.rows, copy.add() * width, width);
    }
    return copy;
  }
}
