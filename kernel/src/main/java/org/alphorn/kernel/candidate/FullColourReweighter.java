package org.alphorn.kernel.candidate;

import static org.alphorn.kernel.candidate.Candidates.Column.ALPHA_S;
import static org.alphorn.kernel.candidate.Candidates.Column.CHANNEL;
import static org.alphorn.kernel.candidate.Candidates.Column.FLAVOURS;
import static org.alphorn.kernel.candidate.Candidates.Column.HELICITY_CHOICE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.alphorn.kernel.amplitude.Amplitudes;
import org.alphorn.kernel.amplitude.Leg;
import org.alphorn.kernel.amplitude.Workspace;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.kernel.trial.Integrand;
import org.alphorn.kernel.trial.IntegrationChannel;

/**
 * Computes the factor from a trial's leading-colour weight to its full-colour weight: the full
 * colour sum over the sum of all orderings (Frederix and Vitos, arXiv:2409.12128). It is the same
 * for each ordering, so the colour flow of the trial's ordering is already chosen in proportion to
 * its squared subamplitude.
 */
public final class FullColourReweighter {
  private final List<IntegrationChannel> channels;
  private final Amplitudes amplitudes;
  private final List<List<Leg>> fullColourLegs = new ArrayList<>();

  /**
   * For each channel and flavour assignment, the place of its amplitude in {@link #fullColourLegs}.
   */
  private final int[][] amplitudeOf;

  public FullColourReweighter(List<IntegrationChannel> channels, Amplitudes amplitudes) {
    this.channels = channels;
    this.amplitudes = amplitudes;
    Map<Object, Integer> byLikeness = new HashMap<>();
    Map<List<Leg>, Integer> numbers = new HashMap<>();
    Function<List<Leg>, Integer> number =
        legs -> byLikeness.computeIfAbsent(amplitudes.fullColourKey(legs), key -> register(legs));
    amplitudeOf =
        channels.stream()
            .map(
                channel ->
                    channel.ordering().flavours().stream()
                        .mapToInt(
                            flavours -> numbers.computeIfAbsent(flavours.fullColourLegs(), number))
                        .toArray())
            .toArray(int[][]::new);
  }

  private int register(List<Leg> legs) {
    fullColourLegs.add(legs);
    return fullColourLegs.size() - 1;
  }

  /**
   * Writes the factor of each candidate. Those that share an amplitude are queued to fill the
   * lanes.
   *
   * @param queue working space, as long as there are candidates
   */
  public void evaluate(Candidates candidates, Workspace workspace, long[] queue, double[] factors) {
    int size = candidates.size();
    for (int row = 0; row < size; row++) {
      long amplitude = amplitudeOf[candidates.index(row, CHANNEL)][candidates.index(row, FLAVOURS)];
      queue[row] = amplitude << Integer.SIZE | row;
    }
    Arrays.sort(queue, 0, size);
    int from = 0;
    while (from < size) {
      int amplitude = (int) (queue[from] >> Integer.SIZE);
      if (from == 0 || queue[from - 1] >> Integer.SIZE != amplitude) {
        workspace.load(amplitudes.fullColour(fullColourLegs.get(amplitude)).orElseThrow());
      }
      int lanes = 0;
      while (lanes < Lanes.GROUP
          && from + lanes < size
          && queue[from + lanes] >> Integer.SIZE == amplitude) {
        fill(workspace, lanes, candidates, (int) queue[from + lanes]);
        lanes++;
      }
      workspace.run();
      for (int lane = 0; lane < lanes; lane++) {
        int row = (int) queue[from + lane];
        double colourFactor =
            channels.get(candidates.index(row, CHANNEL)).integrand().colourFactor();
        factors[row] = workspace.fullColour(lane) / (colourFactor * workspace.leadingColour(lane));
      }
      from += lanes;
    }
  }

  /** A candidate's full-colour square at another strong coupling. */
  public double squared(Candidates candidates, int row, double alphaS, Workspace workspace) {
    int amplitude = amplitudeOf[candidates.index(row, CHANNEL)][candidates.index(row, FLAVOURS)];
    workspace.load(amplitudes.fullColour(fullColourLegs.get(amplitude)).orElseThrow());
    fill(workspace, 0, candidates, row);
    workspace.setAlphaS(0, alphaS);
    workspace.run();
    return workspace.fullColour(0);
  }

  private void fill(Workspace workspace, int lane, Candidates candidates, int row) {
    Integrand integrand = channels.get(candidates.index(row, CHANNEL)).integrand();
    List<Integer> legOf =
        integrand.ordering().flavours().get(candidates.index(row, FLAVOURS)).legOfFullColour();
    int first = integrand.ordering().layout().first();
    int second = integrand.ordering().layout().second();
    int helicities = candidates.index(row, HELICITY_CHOICE);
    workspace.setAlphaS(lane, candidates.get(row, ALPHA_S));
    for (int fullColourLeg = 0; fullColourLeg < legOf.size(); fullColourLeg++) {
      int leg = legOf.get(fullColourLeg);
      workspace.set(fullColourLeg, Workspace.HELICITY, lane, integrand.helicity(leg, helicities));
      if (leg == first || leg == second) {
        int direction = leg == first ? 1 : -1;
        double energy = candidates.incomingEnergy(row, integrand.outgoing(), direction);
        workspace.setIncoming(fullColourLeg, lane, energy, direction);
      }
      for (int vector = 0; vector < integrand.vectors(); vector++) {
        if (integrand.legOf(integrand.particleOf(vector)) == leg) {
          for (int mu = 0; mu < 4; mu++) {
            workspace.set(
                fullColourLeg,
                integrand.inputOf(vector) + mu,
                lane,
                candidates.momentum(row, vector, mu));
          }
        }
      }
    }
  }
}
