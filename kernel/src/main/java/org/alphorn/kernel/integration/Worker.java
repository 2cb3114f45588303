package org.alphorn.kernel.integration;

import static org.alphorn.kernel.candidate.Candidates.Column.CHANNEL;
import static org.alphorn.kernel.candidate.Candidates.Column.KEY;
import static org.alphorn.kernel.candidate.Candidates.Column.TRIAL_WEIGHT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.alphorn.api.phasespace.PhaseSpaceMap;
import org.alphorn.kernel.amplitude.Workspace;
import org.alphorn.kernel.candidate.CandidateBuilder;
import org.alphorn.kernel.candidate.Candidates;
import org.alphorn.kernel.candidate.FullColourReweighter;
import org.alphorn.kernel.event.PostDecayWeight;
import org.alphorn.kernel.integration.WorkUnit.ChannelQuota;
import org.alphorn.kernel.math.WeightHistogram;
import org.alphorn.kernel.network.TrainingSet;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.kernel.trial.IntegrationChannel;
import org.alphorn.kernel.trial.Stopwatch;
import org.alphorn.kernel.trial.Stopwatch.Stage;
import org.alphorn.kernel.trial.TrialPhysics;
import org.alphorn.kernel.trial.Trials;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Does work units on one thread: trials, a first unweighting, and full-colour weights for the
 * candidates.
 */
public final class Worker {

  private final List<IntegrationChannel> channels;
  private final PostDecayWeight postDecayWeight;
  private final CandidateBuilder builder;
  private final FullColourReweighter fullColour;
  private final Workspace workspace;
  private final Trials trials;
  private final Candidates candidates;
  private long[] queue = new long[0];
  private double[] fullColourFactors = new double[0];
  private int[] chosen = new int[0];

  /**
   * Makes a worker. No other thread may use its maps, one for each channel, or its post-decay
   * weight.
   */
  public Worker(
      TrialPhysics trialPhysics,
      List<IntegrationChannel> channels,
      List<PhaseSpaceMap> maps,
      FullColourReweighter fullColour,
      PostDecayWeight postDecayWeight,
      Lanes lanes) {
    this.postDecayWeight = postDecayWeight;
    this.channels = channels;

    this.fullColour = fullColour;
    workspace = new Workspace(lanes);
    trials = new Trials(trialPhysics, lanes, workspace);
    builder = new CandidateBuilder(channels, maps, trials);
    candidates = builder.candidates;
  }

  /** Rebuilds the candidates of stored points. */
  public Replay.Result replay(List<Replay.StoredPoint> points) {
    return new Replay(builder, points).run();
  }

  public UnitResult run(WorkUnit unit) {
    var stopwatch = new Stopwatch();
    UniformRandomProvider random = unit.random();

    candidates.clear();
    List<CrossSectionEstimator> estimators = new ArrayList<>();
    Map<Integer, TrainingData> trainingData = new HashMap<>();
    for (ChannelQuota quota : unit.quotas()) {
      TrainingData data = null;
      if (quota.collectsTrainingData()) {
        data =
            new TrainingData(
                new WeightMoments(), quota.sampling().grid().emptySums(), new TrainingSet());
        trainingData.put(quota.channel(), data);
      }
      estimators.add(makeTrials(quota, data, random, stopwatch));
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
    }
    evaluateFullColour();
    stopwatch.lap(Stage.FULL_COLOUR);
    var corrections = new CorrectionHistogram();
    WeightHistogram weights = correct(unit.quotas(), estimators, corrections);
    Candidates kept = shuffled(unit.minKey(), random);
    stopwatch.lap(Stage.UNWEIGHTING);
    return new UnitResult(unit, estimators, trainingData, corrections, weights, kept, stopwatch);
  }

  private CrossSectionEstimator makeTrials(
      ChannelQuota quota,
      @Nullable TrainingData data,
      UniformRandomProvider random,
      Stopwatch stopwatch) {
    var estimator = new CrossSectionEstimator();
    while (estimator.trials < quota.trials()) {
      int count = (int) Math.min(Trials.BLOCK, quota.trials() - estimator.trials);
      for (int i = 0; i < count; i++) {
        builder.seeds[i] = random.nextLong();
      }
      int passed = builder.makeTrials(quota.channel(), quota.sampling(), count, stopwatch);
      estimator.trials += count;

      estimator.outsidePdf += trials.outsidePdf();
      estimator.add(trials.weights(), trials.bias(), passed, quota.meanCorrection());
      requireFinite(estimator.sum, quota.channel());
      keepCandidates(quota, passed);
      if (data != null) {
        data.moments().add(trials.weights(), count, passed);
        trials.addSquares(data.binSums(), quota.sampling().grid().dimensions());
        trials.addTrainingSet(
            data.trainingSet(), quota.trainingThreshold() / quota.meanCorrection());
      }
      stopwatch.lap(Stage.UNWEIGHTING);
    }
    return estimator;
  }

  /** The first unweighting. A survivor whose weight is below the threshold will be raised to it. */
  private void keepCandidates(ChannelQuota quota, int passed) {
    double[] weights = trials.weights();
    double[] uniforms = trials.uniforms();

    for (int trial = 0; trial < passed; trial++) {
      double weight = weights[trial] * quota.meanCorrection();

      if (weight > quota.threshold() * uniforms[trial]) {
        candidates.set(builder.keep(quota.channel(), trial), TRIAL_WEIGHT, weight);
      }
    }
  }

  private void evaluateFullColour() {
    if (queue.length < candidates.size()) {
      queue = new long[2 * candidates.size()];
      fullColourFactors = new double[queue.length];
      chosen = new int[queue.length];
    }
    fullColour.evaluate(candidates, workspace, queue, fullColourFactors);
  }

  /** Gives the candidates their corrected weights and their keys, and returns those weights. */
  private WeightHistogram correct(
      List<ChannelQuota> quotas,
      List<CrossSectionEstimator> estimators,
      CorrectionHistogram corrections) {
    WeightHistogram weights = WeightHistogram.fine();
    for (int row = 0, index = 0; row < candidates.size(); row++) {
      while (quotas.get(index).channel() != candidates.index(row, CHANNEL)) {
        index++;
      }
      ChannelQuota quota = quotas.get(index);
      double postDecay = builder.chooseDecays(row) ? postDecayWeight.of(candidates, row) : 0;
      double correction =
          postDecay == 0 ? 0 : requireFinite(postDecay * fullColourFactors[row], quota.channel());
      double relativeCorrection = correction / quota.meanCorrection();
      corrections.add(relativeCorrection);
      double trialWeight = candidates.get(row, TRIAL_WEIGHT);
      double raised = Math.max(trialWeight, quota.threshold());
      estimators
          .get(index)
          .correct(
              trialWeight, raised, relativeCorrection, candidates.get(row, Candidates.Column.BIAS));
      double weight = raised * relativeCorrection / quota.trials();
      builder.weigh(row, weight);
      if (weight > 0) {
        weights.add(weight);
      }
    }
    return weights;
  }

  /** Candidates arise channel by channel; shuffled, any first part of them is a fair sample. */
  private Candidates shuffled(double minKey, UniformRandomProvider random) {
    int count = 0;
    for (int row = 0; row < candidates.size(); row++) {
      if (candidates.get(row, KEY) >= minKey) {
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
              .formatted(channels.get(channel).subprocessClass(), weight));
    }
    return weight;
  }
}
