package org.alphorn.kernel.unweighting;

import static org.alphorn.kernel.unweighting.Candidates.Column.CHANNEL;
import static org.alphorn.kernel.unweighting.Candidates.Column.KEY;
import static org.alphorn.kernel.unweighting.Candidates.Column.TRIAL_WEIGHT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  /** The part of a candidate's weight that needs its whole event: late cuts, and matching. */
  public interface LateFactor {
    double of(Candidates candidates, int row);
  }

  private final List<Integrand> integrands;
  private final LateFactor lateFactor;
  private final Survivors survivors;
  private final ExactWeights exactWeights;
  private final Workspace workspace;
  private final Trials trials;
  private final Candidates candidates;
  private long[] queue = new long[0];
  private double[] factors = new double[0];
  private int[] chosen = new int[0];

  /** The maps, one for each integrand, and the late factor are this worker's own. */
  public Worker(
      Conditions conditions,
      List<Integrand> integrands,
      List<PhaseSpaceMap> maps,
      ExactWeights exactWeights,
      LateFactor lateFactor,
      Lanes lanes) {
    this.lateFactor = lateFactor;
    this.integrands = integrands;

    this.exactWeights = exactWeights;
    workspace = new Workspace(lanes);
    trials = new Trials(conditions, lanes, workspace);
    survivors = new Survivors(integrands, maps, trials);
    candidates = survivors.candidates;
  }

  /** The candidates that stored points stand for. */
  public Replay.Result replay(List<Replay.Point> points) {
    return new Replay(survivors, points).run();
  }

  public UnitResult run(WorkUnit unit) {
    var stopwatch = new Stopwatch();
    UniformRandomProvider random = unit.random();

    candidates.clear();
    List<Tally> tallies = new ArrayList<>();
    Map<Integer, Observations> observations = new HashMap<>();
    for (Share share : unit.shares()) {
      Observations seen = null;
      if (share.observed()) {
        seen = new Observations(new Survey(), share.sampling().grid().emptySums(), new Lessons());
        observations.put(share.channel(), seen);
      }
      tallies.add(makeTrials(share, seen, random, stopwatch));
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
    }
    evaluateExactly();
    stopwatch.lap(Stage.EXACT_WEIGHT);
    var exactFactors = new ExactFactors();
    WeightHistogram weights = correct(unit.shares(), tallies, exactFactors);
    Candidates kept = shuffled(unit.leastKey(), random);
    stopwatch.lap(Stage.UNWEIGHTING);
    return new UnitResult(unit, tallies, observations, exactFactors, weights, kept, stopwatch);
  }

  private Tally makeTrials(
      Share share, @Nullable Observations seen, UniformRandomProvider random, Stopwatch stopwatch) {
    var tally = new Tally();
    while (tally.trials < share.trials()) {
      int count = (int) Math.min(Trials.BLOCK, share.trials() - tally.trials);
      for (int i = 0; i < count; i++) {
        survivors.seeds[i] = random.nextLong();
      }
      int passed = survivors.makeTrials(share.channel(), share.sampling(), count, stopwatch);
      tally.trials += count;

      tally.outsidePdf += trials.outsidePdf();
      tally.add(trials.weights(), trials.bias(), passed, share.typicalFactor());
      requireFinite(tally.sum, share.channel());
      sift(share, passed);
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
  private void sift(Share share, int passed) {
    double[] weights = trials.weights();
    double[] uniforms = trials.uniforms();

    for (int trial = 0; trial < passed; trial++) {
      double weight = weights[trial] * share.typicalFactor();

      if (weight > share.threshold() * uniforms[trial]) {
        candidates.set(survivors.keep(share.channel(), trial), TRIAL_WEIGHT, weight);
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
  private WeightHistogram correct(List<Share> shares, List<Tally> tallies, ExactFactors spread) {
    WeightHistogram weights = Census.emptyWeights();
    for (int row = 0, index = 0; row < candidates.size(); row++) {
      while (shares.get(index).channel() != candidates.index(row, CHANNEL)) {
        index++;
      }
      Share share = shares.get(index);
      double late = survivors.chooseDecays(row) ? lateFactor.of(candidates, row) : 0;
      double factor = late == 0 ? 0 : requireFinite(late * factors[row], share.channel());
      double relativeFactor = factor / share.typicalFactor();
      spread.add(relativeFactor);
      double trialWeight = candidates.get(row, TRIAL_WEIGHT);
      double raised = Math.max(trialWeight, share.threshold());
      tallies
          .get(index)
          .correct(
              trialWeight, raised, relativeFactor, candidates.get(row, Candidates.Column.BIAS));
      double weight = raised * relativeFactor / share.trials();
      survivors.weigh(row, weight);
      if (weight > 0) {
        weights.add(weight);
      }
    }
    return weights;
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
          "A weight of %s is %s. A cut, scale or phase-space map has given a bad value: mend the plugin that it comes from."
              .formatted(integrands.get(channel).channel().subprocessClass(), weight));
    }
    return weight;
  }
}
