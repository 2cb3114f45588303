package org.alphorn.kernel.amplitude;

import org.alphorn.kernel.lanes.Lanes;
import org.alphorn.kernel.lanes.Program;
import org.jspecify.annotations.Nullable;

/** Where one thread evaluates amplitudes, for {@link Lanes#GROUP} events at a time. */
public final class Workspace {
  /** The input of a leg after the four components of its momentum. */
  public static final int HELICITY = 4;

  /** The first of the four components of a leg's analyser: see {@link Leg#ANALYSED}. */
  public static final int ANALYSER = 5;

  private double[] work = new double[0];
  private @Nullable Program program;

  /** Chooses the amplitude. Inputs are set after this. */
  public void load(Amplitude amplitude) {
    program = amplitude.program();
    if (work.length < program.size()) {
      work = new double[program.size()];
    }
    program.load(work);
  }

  /** Sets one event's E, px, py, pz or further input of a leg, counted as outgoing. */
  public void set(int leg, int input, int lane, double value) {
    work[Program.offset(Ports.momentum(leg) + input) + lane] = value;
  }

  /** Sets that input for all events, from a place in a column. */
  public void set(int leg, int input, double[] column, int from) {
    System.arraycopy(column, from, work, Program.offset(Ports.momentum(leg) + input), Lanes.GROUP);
  }

  /** Sets the momentum of a massless parton that comes in along +z (direction 1) or −z. */
  public void setIncoming(int leg, int lane, double energy, int direction) {
    set(leg, 0, lane, -energy);
    set(leg, 1, lane, 0);
    set(leg, 2, lane, 0);
    set(leg, 3, lane, -direction * energy);
  }

  public void setAlphaS(int lane, double alphaS) {
    work[Program.offset(Ports.STRONG_COUPLING) + lane] = Math.sqrt(4 * Math.PI * alphaS);
  }

  public void run() {
    if (program == null) {
      throw new IllegalStateException("No amplitude is loaded.");
    }
    program.run(work);
  }

  /** The sum of the squared subamplitudes without U(1) gluons and colour factors. */
  public double leading(int lane) {
    return work[Program.offset(Ports.LEADING) + lane];
  }

  /** The square summed over all colours; for full-colour amplitudes only. */
  public double squared(int lane) {
    return work[Program.offset(Ports.SQUARED) + lane];
  }
}
