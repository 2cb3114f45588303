package org.alphorn.kernel.trial;

import static org.alphorn.kernel.trial.EventColumns.CAPACITY;

import java.util.Arrays;
import org.alphorn.api.phasespace.ColumnMath;
import org.alphorn.api.phasespace.PhaseSpaceMap;
import org.alphorn.kernel.decay.PairMasses;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.kernel.simd.RandomColumns;
import org.alphorn.kernel.trial.Stopwatch.Stage;

/** Generates a block of phase-space points, and packs those that pass the cuts at its front. */
final class Points {
  final EventColumns events;
  final double[] weight = new double[CAPACITY];

  /** The energies of the partons along +z and −z. */
  final double[] firstEnergy = new double[CAPACITY];

  final double[] secondEnergy = new double[CAPACITY];

  /** For each point that passes, its place among the draws. */
  final int[] origin = new int[CAPACITY];

  final Draws draws;

  private final TrialPhysics trialPhysics;
  private final RandomColumns random;
  private final PointColumns points;
  private final EventColumns withMasses;

  /** The places of the points that have failed, into which passing points are moved. */
  private final int[] holes = new int[CAPACITY];

  Points(TrialPhysics trialPhysics, Lanes lanes, RandomColumns random) {
    this.trialPhysics = trialPhysics;
    this.random = random;
    ColumnMath math = lanes.math();
    draws = new Draws(lanes, random);
    events = new EventColumns(math);
    withMasses = new EventColumns(math);
    points = new PointColumns(events, math);
  }

  /** Returns the number of points that pass. */
  int generate(
      Integrand integrand, PhaseSpaceMap map, Sampling sampling, int size, Stopwatch stopwatch) {
    events.reset(integrand.species, size);
    draws.draw(integrand, sampling, points, weight);
    stopwatch.lap(Stage.SAMPLING);
    map.generate(points);
    findIncoming(size);
    stopwatch.lap(Stage.PHASE_SPACE);
    EventColumns seenByCuts =
        integrand.ordering().finalState().cutsSeeDecays() ? giveMasses(integrand, size) : events;
    for (int cut = 0; cut < integrand.cuts.size(); cut++) {
      integrand.cuts.get(cut).apply(seenByCuts, weight);
    }
    // Analysers are drawn before the packing, so that a point depends on its own seed alone.
    for (int vector = integrand.outgoing(); vector < integrand.vectors(); vector++) {
      drawAnalyser(integrand, vector, size);
    }
    int passed = pack(size, integrand);
    events.reset(integrand.species, passed);
    stopwatch.lap(Stage.CUTS);
    return passed;
  }

  /**
   * Draws the analyser of a decay: a massless vector that is isotropic in the parent's rest frame,
   * with half the parent's mass as energy.
   */
  private void drawAnalyser(Integrand integrand, int vector, int size) {
    int parent = integrand.particleOf(vector);
    double mass = integrand.ordering().layout().outgoing().get(parent).mass();
    double[] x = events.px(vector);
    double[] y = events.py(vector);
    double[] z = events.pz(vector);
    random.fill(z, size);
    random.fill(y, size);
    for (int i = 0; i < size; i++) {
      y[i] *= 2 * Math.PI;
    }
    points.math().sinCos(y, y, x, size);
    for (int i = 0; i < size; i++) {
      double transverse = 2 * Math.sqrt(z[i] * (1 - z[i]));
      double nx = transverse * x[i];
      double ny = transverse * y[i];
      double nz = 2 * z[i] - 1;
      double along =
          nx * events.px(parent)[i] + ny * events.py(parent)[i] + nz * events.pz(parent)[i];
      double pull = 1 + along / (events.energy(parent)[i] + mass);
      events.energy(vector)[i] = (events.energy(parent)[i] + along) / 2;
      x[i] = (mass * nx + pull * events.px(parent)[i]) / 2;
      y[i] = (mass * ny + pull * events.py(parent)[i]) / 2;
      z[i] = (mass * nz + pull * events.pz(parent)[i]) / 2;
    }
  }

  private void findIncoming(int size) {
    Arrays.fill(firstEnergy, 0);
    Arrays.fill(secondEnergy, 0);
    for (int particle = 0; particle < events.particles(); particle++) {
      double[] energy = events.energy(particle);
      double[] pz = events.pz(particle);
      for (int i = 0; i < size; i++) {
        firstEnergy[i] += 0.5 * (energy[i] + pz[i]);
        secondEnergy[i] += 0.5 * (energy[i] - pz[i]);
      }
    }
    double firstBeam = trialPhysics.beams().firstEnergy();
    double secondBeam = trialPhysics.beams().secondEnergy();
    double[] jacobian = points.weight();
    for (int i = 0; i < size; i++) {
      boolean beyond = firstEnergy[i] >= firstBeam || secondEnergy[i] >= secondBeam;
      weight[i] = beyond ? 0 : weight[i] * jacobian[i];
    }
  }

  /**
   * Returns the events with the masses of the off-shell bosons' products, as they will be written.
   */
  private EventColumns giveMasses(Integrand integrand, int size) {
    withMasses.reset(integrand.speciesSeenByCuts, size);
    for (int particle = 0; particle < events.particles(); particle++) {
      for (int mu = 0; mu < 4; mu++) {
        System.arraycopy(
            events.momentum(particle, mu), 0, withMasses.momentum(particle, mu), 0, size);
      }
    }
    for (int index = 0; index < integrand.pairs().size(); index++) {
      Integrand.Pair pair = integrand.pairs().get(index);
      for (int i = 0; i < size; i++) {
        giveMasses(pair.fermion(), pair.antifermion(), pair.masses().get(0), i);
      }
    }
    return withMasses;
  }

  private void giveMasses(int first, int second, PairMasses masses, int i) {
    double massSquared = 0;
    for (int mu = 0; mu < 4; mu++) {
      massSquared +=
          (mu == 0 ? 2 : -2) * events.momentum(first, mu)[i] * events.momentum(second, mu)[i];
    }
    if (!masses.fitIn(massSquared)) {
      weight[i] = 0;
      return;
    }
    double keep = masses.keep(massSquared);
    double take = masses.take(massSquared);
    for (int mu = 0; mu < 4; mu++) {
      double a = events.momentum(first, mu)[i];
      double b = events.momentum(second, mu)[i];
      withMasses.momentum(first, mu)[i] = keep * a + take * b;
      withMasses.momentum(second, mu)[i] = (1 - keep) * a + (1 - take) * b;
    }
  }

  /** Moves the last points that pass into the places of the first that fail. */
  private int pack(int size, Integrand integrand) {
    int failed = 0;
    for (int i = 0; i < size; i++) {
      origin[i] = i;
      holes[failed] = i;
      failed += weight[i] == 0 ? 1 : 0;
    }
    int passed = size - failed;
    int moves = 0;
    for (int i = passed; i < size; i++) {
      if (weight[i] != 0) {
        origin[holes[moves++]] = i;
      }
    }
    for (int vector = 0; vector < integrand.vectors(); vector++) {
      for (int mu = 0; mu < 4; mu++) {
        pack(events.momentum(vector, mu), moves);
      }
    }
    pack(weight, moves);
    pack(firstEnergy, moves);
    pack(secondEnergy, moves);
    for (int leg = 0; leg < integrand.freeLegs(); leg++) {
      pack(draws.helicities[leg], moves);
    }
    return passed;
  }

  private void pack(double[] column, int moves) {
    for (int move = 0; move < moves; move++) {
      column[holes[move]] = column[origin[holes[move]]];
    }
  }
}
