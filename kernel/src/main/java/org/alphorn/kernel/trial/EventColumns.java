package org.alphorn.kernel.trial;

import java.util.List;
import org.alphorn.api.event.EventBlock;
import org.alphorn.api.event.EventView;
import org.alphorn.api.event.Role;
import org.alphorn.api.phasespace.ColumnMath;
import org.alphorn.kernel.amplitude.Amplitudes;
import org.alphorn.kernel.subprocess.Species;

/** A block's outgoing momenta. pT, η and φ are computed when they are first asked for. */
final class EventColumns implements EventBlock {
  static final int CAPACITY = 256;

  /** Room for every leg and four decay products of it. */
  private static final int MAX_PARTICLES = 5 * Amplitudes.MAX_LEGS;

  private static final int PT = 4;
  private static final int ETA = 5;
  private static final int PHI = 6;

  private final double[][][] columns = new double[MAX_PARTICLES][PHI + 1][CAPACITY];
  private final int[] known = new int[MAX_PARTICLES];
  private final Species[] species = new Species[MAX_PARTICLES];
  private final Cursor cursor = new Cursor();
  private final ColumnMath math;
  private int particles;
  private int size;

  EventColumns(ColumnMath math) {
    this.math = math;
  }

  /** Starts on new momenta, and forgets the pT, η and φ of the old ones. */
  void reset(List<Species> newSpecies, int newSize) {
    particles = newSpecies.size();
    size = newSize;
    for (int particle = 0; particle < particles; particle++) {
      species[particle] = newSpecies.get(particle);
      known[particle] = 0;
    }
  }

  /** E, px, py or pz. The analysers of decays are numbered after the particles. */
  double[] momentum(int particle, int component) {
    return columns[particle][component];
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int particles() {
    return particles;
  }

  @Override
  public Role role(int particle) {
    return species[particle].role();
  }

  @Override
  public int pdg(int particle) {
    return species[particle].pdg();
  }

  @Override
  public double[] energy(int particle) {
    return columns[particle][0];
  }

  @Override
  public double[] px(int particle) {
    return columns[particle][1];
  }

  @Override
  public double[] py(int particle) {
    return columns[particle][2];
  }

  @Override
  public double[] pz(int particle) {
    return columns[particle][3];
  }

  @Override
  public double[] pt(int particle) {
    double[] pt = columns[particle][PT];
    if (isNew(particle, PT)) {
      double[] px = px(particle);
      double[] py = py(particle);
      for (int i = 0; i < size; i++) {
        pt[i] = Math.sqrt(px[i] * px[i] + py[i] * py[i]);
      }
    }
    return pt;
  }

  @Override
  public double[] eta(int particle) {
    double[] eta = columns[particle][ETA];
    if (isNew(particle, ETA)) {
      double[] pt = pt(particle);
      double[] pz = pz(particle);
      for (int i = 0; i < size; i++) {
        eta[i] = (Math.sqrt(pt[i] * pt[i] + pz[i] * pz[i]) + Math.abs(pz[i])) / pt[i];
      }
      math.log(eta, eta, size);
      for (int i = 0; i < size; i++) {
        eta[i] = Math.copySign(eta[i], pz[i]);
      }
    }
    return eta;
  }

  @Override
  public double[] phi(int particle) {
    double[] phi = columns[particle][PHI];
    if (isNew(particle, PHI)) {
      math.atan2(py(particle), px(particle), phi, size);
    }
    return phi;
  }

  @Override
  public EventView event(int index) {
    cursor.index = index;
    return cursor;
  }

  private boolean isNew(int particle, int variable) {
    int before = known[particle];
    known[particle] |= 1 << variable;
    return known[particle] != before;
  }

  private final class Cursor implements EventView {
    private int index;

    @Override
    public int particles() {
      return particles;
    }

    @Override
    public Role role(int particle) {
      return species[particle].role();
    }

    @Override
    public int pdg(int particle) {
      return species[particle].pdg();
    }

    @Override
    public double energy(int particle) {
      return EventColumns.this.energy(particle)[index];
    }

    @Override
    public double px(int particle) {
      return EventColumns.this.px(particle)[index];
    }

    @Override
    public double py(int particle) {
      return EventColumns.this.py(particle)[index];
    }

    @Override
    public double pz(int particle) {
      return EventColumns.this.pz(particle)[index];
    }

    @Override
    public double pt(int particle) {
      return EventColumns.this.pt(particle)[index];
    }

    @Override
    public double eta(int particle) {
      return EventColumns.this.eta(particle)[index];
    }

    @Override
    public double phi(int particle) {
      return EventColumns.this.phi(particle)[index];
    }
  }
}
