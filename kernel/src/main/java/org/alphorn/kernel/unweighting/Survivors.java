package org.alphorn.kernel.unweighting;

import static org.alphorn.kernel.unweighting.Candidates.Column.ALPHA_S;
import static org.alphorn.kernel.unweighting.Candidates.Column.CHANNEL;
import static org.alphorn.kernel.unweighting.Candidates.Column.DECAY_CHOICE;
import static org.alphorn.kernel.unweighting.Candidates.Column.HELICITY_CHOICE;
import static org.alphorn.kernel.unweighting.Candidates.Column.KEY;
import static org.alphorn.kernel.unweighting.Candidates.Column.MEMBER;
import static org.alphorn.kernel.unweighting.Candidates.Column.SCALE;
import static org.alphorn.kernel.unweighting.Candidates.Column.SEED_HIGH;
import static org.alphorn.kernel.unweighting.Candidates.Column.SEED_LOW;
import static org.alphorn.kernel.unweighting.Candidates.Column.WEIGHT;

import java.util.List;
import org.alphorn.api.phasespace.PhaseSpaceMap;
import org.alphorn.kernel.decay.Branching;
import org.alphorn.kernel.trial.Integrand;
import org.alphorn.kernel.trial.Sampling;
import org.alphorn.kernel.trial.Stopwatch;
import org.alphorn.kernel.trial.Trials;

/** One thread's trials, and the candidates that are made of some of them. */
final class Survivors {
  final Trials trials;
  final Candidates candidates;

  /** Of the next block. */
  final long[] seeds = new long[Trials.BLOCK];

  private final List<Integrand> integrands;
  private final List<PhaseSpaceMap> maps;

  Survivors(List<Integrand> integrands, List<PhaseSpaceMap> maps, Trials trials) {
    this.integrands = integrands;
    this.maps = maps;
    this.trials = trials;
    candidates =
        new Candidates(integrands.stream().mapToInt(Integrand::vectors).max().orElse(0), 0);
  }

  /** Makes the trials of the first seeds, and returns how many pass the cuts. */
  int makeTrials(int channel, Sampling sampling, int count, Stopwatch stopwatch) {
    return trials.run(
        integrands.get(channel), maps.get(channel), sampling, seeds, count, stopwatch);
  }

  /** Returns the row of the new candidate. */
  int keep(int channel, int trial) {
    Integrand integrand = integrands.get(channel);
    long seed = seeds[trials.origin(trial)];
    int row = candidates.add();
    candidates.set(row, CHANNEL, channel);
    candidates.set(row, MEMBER, trials.member(integrand, trial, Chance.FLAVOURS.uniform(seed)));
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

  /** Returns whether each pair is heavy enough for the flavours that it gets. */
  boolean chooseDecays(int row) {
    List<Integrand.Pair> pairs = integrands.get(candidates.index(row, CHANNEL)).pairs();
    boolean open = true;
    int choice = 0;
    for (int index = pairs.size() - 1; index >= 0; index--) {
      Integrand.Pair pair = pairs.get(index);
      double mark = Chance.OFF_SHELL_DECAYS.uniform(candidates.seed(row) + index);
      int channel = Branching.at(mark, pair.rates(), Double::doubleValue);
      choice = choice * pair.rates().size() + channel;
      double massSquared = candidates.pairMassSquared(row, pair.fermion(), pair.antifermion());
      open &= pair.masses().get(channel).fitIn(massSquared);
    }
    candidates.set(row, DECAY_CHOICE, choice);
    return open;
  }

  void weigh(int row, double weight) {
    candidates.set(row, WEIGHT, weight);
    candidates.set(row, KEY, weight / Chance.KEY.uniform(candidates.seed(row)));
  }
}
