package org.alphorn.kernel.amplitude;

import java.util.Arrays;
import org.alphorn.kernel.simd.Arena;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.kernel.simd.Program;
import org.jspecify.annotations.Nullable;

/** Where one thread evaluates amplitudes, for {@link Lanes#GROUP} events at a time. */
public final class Workspace {
  /** The input of a leg after the four components of its momentum. */
  public static final int HELICITY = 4;

  /** The first of the four components of a leg's analyser: see {@link Leg#ANALYSED}. */
  public static final int ANALYSER = 5;

  private final int[] offsets = new int[Ports.momentum(Amplitudes.MAX_LEGS)];
  private final double[][] columns = new double[offsets.length][];
  private int connected;
  private final Arena arena;
  private double[] work;
  private int origin;
  private @Nullable Program program;

  public Workspace(Lanes lanes) {
    arena = new Arena(lanes);
    work = arena.values();
  }

  /** Chooses the amplitude. Inputs are set after this. */
  public void load(Amplitude amplitude) {
    program = amplitude.program();
    program.load(arena);
    work = arena.values();
    origin = arena.origin();
    connected = 0;
  }

  /** Sets one event's E, px, py, pz or further input of a leg, counted as outgoing. */
  public void set(int leg, int input, int lane, double value) {
    work[offset(Ports.momentum(leg) + input) + lane] = value;
  }

  /** Gives all events the same value of that input. */
  public void fill(int leg, int input, double value) {
    int from = offset(Ports.momentum(leg) + input);
    Arrays.fill(work, from, from + Lanes.GROUP, value);
  }

  /** Has {@link #fetch} take that input from a column, until the next amplitude is loaded. */
  public void connect(int leg, int input, double[] column) {
    columns[connected] = column;
    offsets[connected++] = offset(Ports.momentum(leg) + input);
  }

  /** Sets the connected inputs of all events, from a place in their columns. */
  public void fetch(int from) {
    for (int input = 0; input < connected; input++) {
      System.arraycopy(columns[input], from, work, offsets[input], Lanes.GROUP);
    }
  }

  /** Sets the momentum of a massless parton that comes in along +z (direction 1) or −z. */
  public void setIncoming(int leg, int lane, double energy, int direction) {
    set(leg, 0, lane, -energy);
    set(leg, 1, lane, 0);
    set(leg, 2, lane, 0);
    set(leg, 3, lane, -direction * energy);
  }

  public void setAlphaS(int lane, double alphaS) {
    work[offset(Ports.STRONG_COUPLING) + lane] = Math.sqrt(4 * Math.PI * alphaS);
  }

  /**
   * Sets a factor of an amplitude from {@link Amplitudes#withLineFactors}, by the line's place in
   * its list.
   */
  public void setLineFactor(int line, int lane, double factor) {
    work[offset(Ports.lineFactor(line)) + lane] = factor;
  }

  public void run() {
    if (program == null) {
      throw new IllegalStateException("No amplitude is loaded.");
    }
    program.run(arena);
  }

  /** The sum of the squared subamplitudes without U(1) gluons and colour factors. */
  public double leadingColour(int lane) {
    return work[offset(Ports.LEADING) + lane];
  }

  /** The square summed over all colours; for full-colour amplitudes only. */
  public double fullColour(int lane) {
    return work[offset(Ports.SQUARED) + lane];
  }

  private int offset(int cell) {
    return origin + Program.offset(cell);
  }
}
