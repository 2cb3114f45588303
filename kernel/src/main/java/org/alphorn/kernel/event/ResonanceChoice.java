package org.alphorn.kernel.event;

import static org.alphorn.kernel.candidate.Candidates.Column.ALPHA_S;
import static org.alphorn.kernel.candidate.Candidates.Column.HELICITY_CHOICE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.amplitude.Amplitudes;
import org.alphorn.kernel.amplitude.Workspace;
import org.alphorn.kernel.candidate.Candidates;
import org.alphorn.kernel.candidate.RandomStream;
import org.alphorn.kernel.math.Momentum;
import org.alphorn.kernel.math.WeightedChoice;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.kernel.subprocess.ColourOrdering;
import org.alphorn.kernel.subprocess.Pole;
import org.alphorn.kernel.trial.Integrand;

/**
 * Chooses the resonances of one event among its channel's poles. The diagrams are sorted by the set
 * of lines that they have near their mass shells, and a set is drawn in proportion to the square of
 * its diagrams' sum, for the event's own colour flow and helicities.
 */
record ResonanceChoice(
    Integrand integrand, List<Pole> poles, Amplitudes amplitudes, Parameters model) {
  /**
   * The amplitude is linear in each propagator. With a set's lines multiplied by this, and the
   * other near ones by 0, only the diagrams with exactly that set are left.
   */
  private static final double LARGE = 0x1p30;

  /** A line is near its mass shell within so many widths, as in MadGraph's events. */
  private static final double NEAR = 15;

  List<Pole> choose(Candidates candidates, int row, Workspace workspace) {
    List<Pole> near =
        poles.stream().filter(pole -> distance(pole, candidates, row) < NEAR).toList();
    if (near.isEmpty()) {
      return near;
    }
    List<List<Pole>> sets = new ArrayList<>(List.of(List.of()));
    for (Pole pole : near) {
      for (List<Pole> set : List.copyOf(sets)) {
        if (set.stream().allMatch(pole::fits)) {
          sets.add(Stream.concat(set.stream(), Stream.of(pole)).toList());
        }
      }
    }
    List<Double> squares = squares(near, sets, candidates, row, workspace);
    double total = squares.stream().mapToDouble(Double::doubleValue).sum();
    // The seed's complement gives a number that is independent of the decays'.
    double level = total * RandomStream.ON_SHELL_DECAYS.uniform(~candidates.seed(row));
    List<Pole> chosen = sets.get(WeightedChoice.at(level, squares, Double::doubleValue));
    // A W that radiates a photon, or a top a gluon, is one resonance, before or after it does so.
    return chosen.stream()
        .filter(
            pole ->
                chosen.stream()
                    .filter(other -> isSameParticle(pole, other))
                    .noneMatch(
                        other ->
                            distance(other, candidates, row) < distance(pole, candidates, row)))
        .toList();
  }

  private static boolean isSameParticle(Pole pole, Pole other) {
    return pole.kind() == other.kind() && (pole.outgoing() & other.outgoing()) != 0;
  }

  /** Returns the distance of a line from its mass shell, in widths. */
  private double distance(Pole pole, Candidates candidates, int row) {
    var sum = new Momentum(0, 0, 0, 0);
    for (int rest = pole.outgoing(); rest != 0; rest &= rest - 1) {
      sum = sum.plus(EventRecord.momentum(candidates, row, Integer.numberOfTrailingZeros(rest)));
    }
    Particle kind = pole.kind();
    return Math.abs(Math.sqrt(sum.dot(sum)) - model.mass(kind)) / model.width(kind);
  }

  /** Returns the squared sum of the diagrams of each set. Each vector lane computes one set. */
  private List<Double> squares(
      List<Pole> near, List<List<Pole>> sets, Candidates candidates, int row, Workspace workspace) {
    ColourOrdering ordering = integrand.ordering();
    workspace.load(
        amplitudes.withLineFactors(
            ordering.flavours().get(0).orderedLegs(), poles.stream().map(Pole::line).toList()));
    fill(workspace, candidates, row);
    List<Double> squares = new ArrayList<>();
    for (int from = 0; from < sets.size(); from += Lanes.GROUP) {
      List<List<Pole>> group = sets.subList(from, Math.min(sets.size(), from + Lanes.GROUP));
      for (int lane = 0; lane < group.size(); lane++) {
        for (int line = 0; line < poles.size(); line++) {
          Pole pole = poles.get(line);
          double factor = group.get(lane).contains(pole) ? LARGE : near.contains(pole) ? 0 : 1;
          workspace.setLineFactor(line, lane, factor);
        }
      }
      workspace.run();
      for (int lane = 0; lane < group.size(); lane++) {
        squares.add(
            workspace.leadingColour(lane) / StrictMath.pow(LARGE, 2 * group.get(lane).size()));
      }
    }
    return squares;
  }

  /** Puts the same event into all lanes. */
  private void fill(Workspace workspace, Candidates candidates, int row) {
    ColourOrdering.Layout layout = integrand.ordering().layout();
    for (int leg = 0; leg < layout.legs(); leg++) {
      double helicity = integrand.helicity(leg, candidates.index(row, HELICITY_CHOICE));
      workspace.fill(leg, Workspace.HELICITY, helicity);
    }
    for (int vector = 0; vector < integrand.vectors(); vector++) {
      int leg = integrand.legOf(integrand.particleOf(vector));
      for (int mu = 0; mu < 4; mu++) {
        workspace.fill(leg, integrand.inputOf(vector) + mu, candidates.momentum(row, vector, mu));
      }
    }
    double first = candidates.incomingEnergy(row, integrand.outgoing(), 1);
    double second = candidates.incomingEnergy(row, integrand.outgoing(), -1);
    for (int lane = 0; lane < Lanes.GROUP; lane++) {
      workspace.setIncoming(layout.first(), lane, first, 1);
      workspace.setIncoming(layout.second(), lane, second, -1);
      workspace.setAlphaS(lane, candidates.get(row, ALPHA_S));
    }
  }
}
