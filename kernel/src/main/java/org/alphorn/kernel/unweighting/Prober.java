package org.alphorn.kernel.unweighting;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.alphorn.api.phasespace.PhaseSpaceMap;
import org.alphorn.kernel.amplitude.Workspace;
import org.alphorn.kernel.grid.Grid;
import org.alphorn.kernel.lanes.Lanes;
import org.alphorn.kernel.trial.Conditions;
import org.alphorn.kernel.trial.Integrand;
import org.alphorn.kernel.trial.Sampling;
import org.alphorn.kernel.trial.Stopwatch;
import org.alphorn.kernel.trial.Trials;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * Makes the points behind {@link Probes}, with fixed seeds and flat grids. Stored files hold the
 * sums, so the choice of points is part of their formats and must not change.
 */
public final class Prober {
  private static final int MAX_CHANNELS = 32;

  // The next three numbers are shared out among the channels.
  private static final int POINTS = 1 << 12;
  private static final int MAX_TRIALS = 1 << 19;

  /** If few points pass the late cuts, up to this many are tried. */
  private static final int MAX_LATE_POINTS = 1 << 15;

  /** Points are drawn in rounds of this many, whatever the size of a block of trials. */
  private static final int ROUND = 128;

  private final List<Integrand> integrands;
  private final List<PhaseSpaceMap> maps;
  private final Worker.LateFactor lateFactor;
  private final Survivors survivors;

  public Prober(
      Conditions conditions,
      List<Integrand> integrands,
      List<PhaseSpaceMap> maps,
      Worker.LateFactor lateFactor,
      Lanes lanes) {
    this.integrands = integrands;
    this.maps = maps;
    this.lateFactor = lateFactor;
    survivors =
        new Survivors(integrands, maps, new Trials(conditions, lanes, new Workspace(lanes)));
  }

  /** Those of so many channels that are probed, spread evenly. */
  public static List<Integer> channelsAmong(int count) {
    int probed = Math.min(count, MAX_CHANNELS);
    return IntStream.range(0, probed).mapToObj(i -> (int) ((long) i * count / probed)).toList();
  }

  /** The sums over the points of these channels, by their names in {@link Probes}. */
  public Map<String, Double> sums(List<Integer> channels) {
    Map<String, Double> sums = new TreeMap<>();
    List.of(Probes.POINTS, Probes.CUTS, Probes.SCALES, Probes.WEIGHTS, Probes.LATE_FACTORS)
        .forEach(name -> sums.put(name, 0.0));
    for (int place = 0; place < channels.size(); place++) {
      probe(channels.get(place), new SplitMix64((long) place), channels.size(), sums);
    }
    return sums;
  }

  private void probe(int channel, SplitMix64 seeds, int channels, Map<String, Double> sums) {
    Grid flat =
        Grid.uniform(maps.get(channel).coordinates(), integrands.get(channel).helicityChoices());
    var sampling = new Sampling(flat, Optional.empty());
    int wanted = POINTS / channels;
    int points = 0;
    int latePoints = 0;
    for (int tried = 0;
        tried < MAX_TRIALS / channels
            && (points < wanted
                || (latePoints < wanted / 8 && points < MAX_LATE_POINTS / channels));
        tried += ROUND) {
      for (int i = 0; i < ROUND; i++) {
        survivors.seeds[i] = seeds.nextLong();
      }
      survivors.candidates.clear();
      int passed = survivors.makeTrials(channel, sampling, ROUND, new Stopwatch());
      for (int trial = 0; trial < passed; trial++, points++) {
        // A number of each point's own, so that the sums tell one set of points from another.
        double mark = 1 + Chance.KEY.uniform(survivors.seeds[survivors.trials.origin(trial)]);
        // Only the first points count here, so that these sums do not depend on the late cuts.
        if (points < wanted) {
          sums.merge(Probes.POINTS, 1.0, Double::sum);
          sums.merge(Probes.CUTS, mark, Double::sum);
          sums.merge(Probes.SCALES, survivors.trials.scale(trial), Double::sum);
          // The root keeps a few large weights from hiding the others.
          sums.merge(
              Probes.WEIGHTS, Math.sqrt(Math.abs(survivors.trials.weights()[trial])), Double::sum);
        }
        if (survivors.trials.weights()[trial] > 0) {
          int row = survivors.keep(channel, trial);
          double late = survivors.chooseDecays(row) ? lateFactor.of(survivors.candidates, row) : 0;

          sums.merge(Probes.LATE_FACTORS, mark * late, Double::sum);
          latePoints += late > 0 ? 1 : 0;
        }
      }
    }
  }
}
