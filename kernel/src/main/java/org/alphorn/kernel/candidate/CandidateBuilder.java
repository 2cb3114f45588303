package org.alphorn.kernel.candidate;

import static org.alphorn.kernel.candidate.Candidates.Column.ALPHA_S;
import static org.alphorn.kernel.candidate.Candidates.Column.CHANNEL;
import static org.alphorn.kernel.candidate.Candidates.Column.DECAY_CHOICE;
import static org.alphorn.kernel.candidate.Candidates.Column.FLAVOURS;
import static org.alphorn.kernel.candidate.Candidates.Column.HELICITY_CHOICE;
import static org.alphorn.kernel.candidate.Candidates.Column.KEY;
import static org.alphorn.kernel.candidate.Candidates.Column.SCALE;
import static org.alphorn.kernel.candidate.Candidates.Column.SEED_HIGH;
import static org.alphorn.kernel.candidate.Candidates.Column.SEED_LOW;
import static org.alphorn.kernel.candidate.Candidates.Column.WEIGHT;

import java.util.List;
import org.alphorn.api.phasespace.PhaseSpaceMap;
import org.alphorn.kernel.math.WeightedChoice;
import org.alphorn.kernel.trial.Integrand;
import org.alphorn.kernel.trial.IntegrationChannel;
import org.alphorn.kernel.trial.Sampling;
import org.alphorn.kernel.trial.Stopwatch;
import org.alphorn.kernel.trial.Trials;

/** One thread's trials, and the candidates that are made of some of them. */
public final class CandidateBuilder {
  public final Trials trials;
  public final Candidates candidates;

  /** The seeds of the next block of trials, which the caller fills. */
  public final long[] seeds = new long[Trials.BLOCK];

  private final List<IntegrationChannel> channels;
  private final List<PhaseSpaceMap> maps;

  public CandidateBuilder(
      List<IntegrationChannel> channels, List<PhaseSpaceMap> maps, Trials trials) {
    this.channels = channels;
    this.maps = maps;
    this.trials = trials;
    candidates = new Candidates(IntegrationChannel.maxVectors(channels), 0);
  }

  /** Makes the trials of the first seeds, and returns how many pass the cuts. */
  public int makeTrials(int channel, Sampling sampling, int count, Stopwatch stopwatch) {
    return trials.run(
        channels.get(channel).integrand(), maps.get(channel), sampling, seeds, count, stopwatch);
  }

  /** Makes a candidate of a trial, and returns its row. */
  public int keep(int channel, int trial) {
    Integrand integrand = channels.get(channel).integrand();
    long seed = seeds[trials.origin(trial)];
    int row = candidates.add();
    candidates.set(row, CHANNEL, channel);
    candidates.set(
        row,
        FLAVOURS,
        trials.chooseFlavours(integrand, trial, RandomStream.FLAVOURS.uniform(seed)));
    candidates.set(row, HELICITY_CHOICE, trials.helicityChoice(trial));
    candidates.set(row, SEED_HIGH, (double) (seed >>> Integer.SIZE));
    candidates.set(row, SEED_LOW, (double) (seed & 0xFFFFFFFFL));
    candidates.set(row, SCALE, trials.scale(trial));
    candidates.set(row, ALPHA_S, trials.alphaS(trial));
    candidates.set(row, Candidates.Column.BIAS, trials.bias()[trial]);
    for (int particle = 0; particle < integrand.vectors(); particle++) {
      for (int mu = 0; mu < 4; mu++) {
        candidates.setMomentum(row, particle, mu, trials.momentum(trial, particle, mu));
      }
    }
    return row;
  }

  /**
   * Chooses the decay channel of each off-shell boson, and returns whether every boson is heavy
   * enough for its products.
   */
  public boolean chooseDecays(int row) {
    List<Integrand.Pair> pairs = channels.get(candidates.index(row, CHANNEL)).integrand().pairs();
    boolean open = true;
    int choice = 0;
    for (int index = pairs.size() - 1; index >= 0; index--) {
      Integrand.Pair pair = pairs.get(index);
      double uniform = RandomStream.OFF_SHELL_DECAYS.uniform(candidates.seed(row) + index);
      int decayChannel = WeightedChoice.at(uniform, pair.rates(), Double::doubleValue);
      choice = choice * pair.rates().size() + decayChannel;
      double massSquared = candidates.pairMassSquared(row, pair.fermion(), pair.antifermion());
      open &= pair.masses().get(decayChannel).fitIn(massSquared);
    }
    candidates.set(row, DECAY_CHOICE, choice);
    return open;
  }

  public void weigh(int row, double weight) {
    candidates.set(row, WEIGHT, weight);
    candidates.set(row, KEY, weight / RandomStream.KEY.uniform(candidates.seed(row)));
  }
}
