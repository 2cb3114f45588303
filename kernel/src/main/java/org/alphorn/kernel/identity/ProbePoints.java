package org.alphorn.kernel.identity;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.alphorn.api.phasespace.PhaseSpaceMap;
import org.alphorn.kernel.amplitude.Workspace;
import org.alphorn.kernel.candidate.CandidateBuilder;
import org.alphorn.kernel.candidate.RandomStream;
import org.alphorn.kernel.event.PostDecayWeight;
import org.alphorn.kernel.grid.Grid;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.kernel.trial.IntegrationChannel;
import org.alphorn.kernel.trial.Sampling;
import org.alphorn.kernel.trial.Stopwatch;
import org.alphorn.kernel.trial.TrialPhysics;
import org.alphorn.kernel.trial.Trials;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * Makes the points behind {@link Probes}, with fixed seeds and flat grids. Stored files hold the
 * sums, so the choice of points is part of their formats and must not change.
 */
public final class ProbePoints {
  private static final int MAX_CHANNELS = 32;

  // The next three numbers are shared out among the channels.
  private static final int POINTS = 1 << 12;
  private static final int MAX_TRIALS = 1 << 19;

  /** If few points pass the cuts after decays, up to this many are tried. */
  private static final int MAX_POST_DECAY_POINTS = 1 << 15;

  /** Points are drawn in rounds of this many, whatever the size of a block of trials. */
  private static final int ROUND = 128;

  private final List<IntegrationChannel> channels;

  private final PostDecayWeight postDecayWeight;
  private final CandidateBuilder builder;

  public ProbePoints(
      TrialPhysics trialPhysics,
      List<IntegrationChannel> channels,
      List<PhaseSpaceMap> maps,
      PostDecayWeight postDecayWeight,
      Lanes lanes) {
    this.channels = channels;

    this.postDecayWeight = postDecayWeight;
    builder =
        new CandidateBuilder(channels, maps, new Trials(trialPhysics, lanes, new Workspace(lanes)));
  }

  /** Returns which of a number of channels are probed. They are spread evenly. */
  public static List<Integer> channelsAmong(int count) {
    int probed = Math.min(count, MAX_CHANNELS);
    return IntStream.range(0, probed).mapToObj(i -> (int) ((long) i * count / probed)).toList();
  }

  /** The sums over the points of these channels, by their names in {@link Probes}. */
  public Map<String, Double> sums(List<Integer> probed) {
    Map<String, Double> sums = new TreeMap<>();
    List.of(Probes.POINTS, Probes.CUTS, Probes.SCALES, Probes.WEIGHTS, Probes.POST_DECAY_WEIGHT)
        .forEach(name -> sums.put(name, 0.0));
    for (int place = 0; place < probed.size(); place++) {
      probe(probed.get(place), new SplitMix64((long) place), probed.size(), sums);
    }
    return sums;
  }

  private void probe(int channel, SplitMix64 seeds, int probed, Map<String, Double> sums) {
    Grid flat =
        Grid.uniform(
            channels.get(channel).coordinates(),
            channels.get(channel).integrand().helicityChoices());
    var sampling = new Sampling(flat, Optional.empty());
    int wanted = POINTS / probed;
    int points = 0;
    int survivors = 0;
    for (int tried = 0;
        tried < MAX_TRIALS / probed
            && (points < wanted
                || (survivors < wanted / 8 && points < MAX_POST_DECAY_POINTS / probed));
        tried += ROUND) {
      for (int i = 0; i < ROUND; i++) {
        builder.seeds[i] = seeds.nextLong();
      }
      builder.candidates.clear();
      int passed = builder.makeTrials(channel, sampling, ROUND, new Stopwatch());
      for (int trial = 0; trial < passed; trial++, points++) {
        // A number of each point's own, so that the sums tell one set of points from another.
        double tag = 1 + RandomStream.KEY.uniform(builder.seeds[builder.trials.origin(trial)]);
        // Only the first points count here, so that these sums do not depend on the cuts after
        // decays.
        if (points < wanted) {
          sums.merge(Probes.POINTS, 1.0, Double::sum);
          sums.merge(Probes.CUTS, tag, Double::sum);
          sums.merge(Probes.SCALES, builder.trials.scale(trial), Double::sum);
          // The root keeps a few large weights from hiding the others.
          sums.merge(
              Probes.WEIGHTS, Math.sqrt(Math.abs(builder.trials.weights()[trial])), Double::sum);
        }
        if (builder.trials.weights()[trial] > 0) {
          int row = builder.keep(channel, trial);
          double postDecay =
              builder.chooseDecays(row) ? postDecayWeight.of(builder.candidates, row) : 0;

          sums.merge(Probes.POST_DECAY_WEIGHT, tag * postDecay, Double::sum);
          survivors += postDecay > 0 ? 1 : 0;
        }
      }
    }
  }
}
