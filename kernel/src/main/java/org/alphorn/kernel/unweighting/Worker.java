package org.alphorn.kernel.unweighting;

import static org.alphorn.kernel.unweighting.Candidates.Column.ALPHA_S;
import static org.alphorn.kernel.unweighting.Candidates.Column.CHANNEL;
import static org.alphorn.kernel.unweighting.Candidates.Column.DECAY_CHOICE;
import static org.alphorn.kernel.unweighting.Candidates.Column.DECAY_SEED;
import static org.alphorn.kernel.unweighting.Candidates.Column.HELICITY_CHOICE;
import static org.alphorn.kernel.unweighting.Candidates.Column.KEY;
import static org.alphorn.kernel.unweighting.Candidates.Column.MEMBER;
import static org.alphorn.kernel.unweighting.Candidates.Column.SCALE;
import static org.alphorn.kernel.unweighting.Candidates.Column.TRIAL_WEIGHT;
import static org.alphorn.kernel.unweighting.Candidates.Column.TURNED;
import static org.alphorn.kernel.unweighting.Candidates.Column.WEIGHT;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.alphorn.api.phasespace.PhaseSpaceMap;
import org.alphorn.kernel.amplitude.Workspace;
import org.alphorn.kernel.lanes.Lanes;
import org.alphorn.kernel.network.Lessons;
import org.alphorn.kernel.trial.Conditions;
import org.alphorn.kernel.trial.Integrand;
import org.alphorn.kernel.trial.Stopwatch;
import org.alphorn.kernel.trial.Stopwatch.Stage;
import org.alphorn.kernel.trial.Trials;
import org.alphorn.kernel.unweighting.WorkUnit.Share;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** Does work units on one thread: trials, a first unweighting, and exact weights for survivors. */
public final class Worker {
  /** Says whether a candidate passes the cuts that had to wait for its decays. */
  public interface LateCuts {
    boolean pass(Candidates candidates, int row);
  }

  private final List<Integrand> integrands;
  private final LateCuts lateCuts;
  private final List<PhaseSpaceMap> maps;
  private final ExactWeights exactWeights;
  private final Workspace workspace;
  private final Trials trials;
  private final Candidates candidates;
  private long[] queue = new long[0];
  private double[] factors = new double[0];
  private int[] chosen = new int[0];

  /** The maps, one for each integrand, and the late cuts are this worker's own. */
  public Worker(
      Conditions conditions,
      List<Integrand> integrands,
      List<PhaseSpaceMap> maps,
      ExactWeights exactWeights,
      LateCuts lateCuts,
      Lanes lanes) {
    this.lateCuts = lateCuts;
    this.integrands = integrands;
    this.maps = maps;
    this.exactWeights = exactWeights;
    workspace = new Workspace(lanes);
    trials = new Trials(conditions, lanes, workspace);
    candidates =
        new Candidates(integrands.stream().mapToInt(Integrand::vectors).max().orElse(0), 0);
  }

  public UnitResult run(WorkUnit unit) {
    var stopwatch = new Stopwatch();
    UniformRandomProvider random = unit.random();
    trials.seed(random);
    candidates.clear();
    List<Tally> tallies = new ArrayList<>();
    List<Observations> observations = new ArrayList<>();
    for (Share share : unit.shares()) {
      Observations seen = null;
      if (unit.round() > WorkUnit.MAIN_RUN) {
        seen = new Observations(new Survey(), share.sampling().grid().emptySums(), new Lessons());
        observations.add(seen);
      }
      tallies.add(makeTrials(share, seen, random, stopwatch));
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
    }
    evaluateExactly();
    stopwatch.lap(Stage.EXACT_WEIGHT);
    var exactFactors = new ExactFactors();
    WeightHistogram weights = correct(unit.shares(), tallies, exactFactors, random);
    Candidates kept = shuffled(unit.leastKey(), random);
    stopwatch.lap(Stage.UNWEIGHTING);
    return new UnitResult(unit, tallies, observations, exactFactors, weights, kept, stopwatch);
  }

  private Tally makeTrials(
      Share share, @Nullable Observations seen, UniformRandomProvider random, Stopwatch stopwatch) {
    var tally = new Tally();
    Integrand integrand = integrands.get(share.channel());
    while (tally.trials < share.trials()) {
      int count = (int) Math.min(Trials.BLOCK, share.trials() - tally.trials);
      int passed =
          trials.run(integrand, maps.get(share.channel()), share.sampling(), count, stopwatch);
      tally.trials += count;
      tally.passed += passed;
      sift(share, passed, tally, random);
      if (seen != null) {
        seen.survey().add(trials.weights(), count, passed);
        trials.addSquares(seen.binSums(), share.sampling().grid().dimensions());
        trials.addLessons(seen.lessons(), share.lessonThreshold() / share.typicalFactor());
      }
      stopwatch.lap(Stage.UNWEIGHTING);
    }
    return tally;
  }

  /** The first unweighting. A survivor below the threshold will count with the threshold. */
  private void sift(Share share, int passed, Tally tally, UniformRandomProvider random) {
    double[] weights = trials.weights();
    double[] uniforms = trials.uniforms();
    double sum = 0;
    double squares = 0;
    for (int trial = 0; trial < passed; trial++) {
      double weight = weights[trial] * share.typicalFactor();
      sum += weight;
      squares += weight * weight;
      if (weight > share.threshold() * uniforms[trial]) {
        keep(share.channel(), trial, weight, random);
      }
    }
    tally.sum += requireFinite(sum, share.channel());
    tally.squares += squares;
  }

  private void keep(int channel, int trial, double weight, UniformRandomProvider random) {
    Integrand integrand = integrands.get(channel);
    int row = candidates.add();
    candidates.set(row, TRIAL_WEIGHT, weight);
    candidates.set(row, CHANNEL, channel);
    candidates.set(row, MEMBER, trials.member(integrand, trial, random.nextDouble()));
    candidates.set(row, HELICITY_CHOICE, trials.helicityChoice(trial));
    candidates.set(row, TURNED, random.nextBoolean() ? 1 : 0);
    candidates.set(row, DECAY_SEED, (double) (random.nextLong() >>> 11));
    candidates.set(row, SCALE, trials.scale(trial));
    candidates.set(row, ALPHA_S, trials.alphaS(trial));
    for (int particle = 0; particle < integrand.vectors(); particle++) {
      for (int mu = 0; mu < 4; mu++) {
        candidates.setMomentum(row, particle, mu, trials.momentum(trial, particle, mu));
      }
    }
  }

  private void evaluateExactly() {
    if (queue.length < candidates.size()) {
      queue = new long[2 * candidates.size()];
      factors = new double[queue.length];
      chosen = new int[queue.length];
    }
    exactWeights.evaluate(candidates, workspace, queue, factors);
  }

  /** Gives the candidates their exact weights and their keys, and returns those weights. */
  private WeightHistogram correct(
      List<Share> shares, List<Tally> tallies, ExactFactors spread, UniformRandomProvider random) {
    WeightHistogram weights = Selection.emptyWeights();
    for (int row = 0, index = 0; row < candidates.size(); row++) {
      while (shares.get(index).channel() != candidates.index(row, CHANNEL)) {
        index++;
      }
      Share share = shares.get(index);
      boolean passes = chooseDecays(row, random) && lateCuts.pass(candidates, row);
      double factor = passes ? requireFinite(factors[row], share.channel()) : 0;
      double relativeFactor = factor / share.typicalFactor();
      spread.add(relativeFactor);
      double trialWeight = candidates.get(row, TRIAL_WEIGHT);
      double raised = Math.max(trialWeight, share.threshold());
      tallies.get(index).correct(trialWeight, raised, relativeFactor);
      double weight = raised * relativeFactor / share.trials();
      candidates.set(row, WEIGHT, weight);
      candidates.set(row, KEY, weight / uniform(random));
      if (weight > 0) {
        weights.add(weight);
      }
    }
    return weights;
  }

  /** Returns whether each pair is heavy enough for the flavours that it gets. */
  private boolean chooseDecays(int row, UniformRandomProvider random) {
    List<Integrand.Pair> pairs = integrands.get(candidates.index(row, CHANNEL)).pairs();
    boolean open = true;
    int choice = 0;
    for (int index = pairs.size() - 1; index >= 0; index--) {
      Integrand.Pair pair = pairs.get(index);
      int channel = 0;
      double rest = random.nextDouble() - pair.rates().get(0);
      while (rest > 0 && channel + 1 < pair.rates().size()) {
        rest -= pair.rates().get(++channel);
      }
      choice = choice * pair.rates().size() + channel;
      double massSquared = candidates.pairMassSquared(row, pair.fermion(), pair.antifermion());
      open &= pair.masses().get(channel).fitIn(massSquared);
    }
    candidates.set(row, DECAY_CHOICE, choice);
    return open;
  }

  /** Candidates arise channel by channel; shuffled, any first part of them is a fair sample. */
  private Candidates shuffled(double leastKey, UniformRandomProvider random) {
    int count = 0;
    for (int row = 0; row < candidates.size(); row++) {
      if (candidates.get(row, KEY) >= leastKey) {
        int place = random.nextInt(count + 1);
        chosen[count++] = chosen[place];
        chosen[place] = row;
      }
    }
    return candidates.select(chosen, count);
  }

  private double requireFinite(double weight, int channel) {
    if (!Double.isFinite(weight)) {
      throw new ArithmeticException(
          "A weight of %s is %s. A cut, scale or phase-space map has given a bad value."
              .formatted(integrands.get(channel).channel().subprocessClass(), weight));
    }
    return weight;
  }

  /** Above 0, up to 1. */
  private static double uniform(UniformRandomProvider random) {
    return ((random.nextLong() >>> 11) + 1) * 0x1p-53;
  }
}
