package org.alphorn.kernel.warmup;

import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.process.Cut;
import org.alphorn.kernel.config.Goal;
import org.alphorn.kernel.execution.OrderedExecutor;
import org.alphorn.kernel.grid.Grid;
import org.alphorn.kernel.integration.CorrectionHistogram;
import org.alphorn.kernel.integration.CrossSectionEstimator;
import org.alphorn.kernel.integration.Estimate;
import org.alphorn.kernel.integration.TrainingData;
import org.alphorn.kernel.integration.TrialSummary;
import org.alphorn.kernel.integration.UnitResult;
import org.alphorn.kernel.integration.WeightMoments;
import org.alphorn.kernel.integration.WorkUnit;
import org.alphorn.kernel.integration.WorkUnit.ChannelQuota;
import org.alphorn.kernel.network.NetworkTrainer;
import org.alphorn.kernel.physics.Physics;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.kernel.trial.IntegrationChannel;
import org.alphorn.kernel.trial.Sampling;

/**
 * Adapts the sampling to the weights: the grids, the networks, and the number of trials that each
 * channel gets. Its caller starts an {@link Iteration}, has its work units done, adds their results
 * in order, and finishes it, until there is a {@link #result}.
 */
public final class WarmUp {
  /**
   * What a checkpoint holds between two iterations.
   *
   * @param hasSurvivor whether any candidate has passed the cuts that wait for decays
   */
  public record State(
      AdaptedSampling latest,
      WarmUpSchedule.State schedule,
      SharingGroups.State<Grid> grids,
      Optional<SharingGroups.State<NetworkTrainer>> networks,
      ChannelStatistics.State statistics,
      boolean hasSurvivor) {}

  private static final double SPREAD_POWER = 0.6;

  private static final int UNIT_TRIALS = 1 << 15;

  /**
   * Full-colour weights seldom fill their vector lanes here, so candidates are this much rarer than
   * in a main run.
   */
  private static final double CANDIDATE_THINNING = Lanes.GROUP;

  /** A channel gets enough trials for this many mean quotas to pass the cuts. */
  private static final double MIN_PASSING_QUOTAS = 0.2;

  /** To that end it gets at most this many mean quotas. */
  private static final double MAX_QUOTAS = 4;

  /** In the two limits above, the mean quota counts as at most this many trials. */
  private static final double MAX_MEAN_FOR_SEARCH = 1000;

  /**
   * The mean corrections are roughly known after this many iterations. Only later ones measure the
   * spread of the corrections.
   */
  private static final int ITERATIONS_FOR_MEAN_CORRECTION = 3;

  /** The search for a first point within the cuts is given up after so many trials. */
  private static final long MAX_TRIALS_WITHOUT_HIT = 20_000_000;

  private final Goal goal;
  private final List<IntegrationChannel> channels;
  private final boolean defersCuts;
  private final WarmUpSchedule schedule;
  private final Grids grids;
  private final Networks networks;
  private final ChannelStatistics statistics;
  private CorrectionHistogram corrections = CorrectionHistogram.guess();
  private List<ChannelState> states;
  private boolean hasSurvivor;
  private Optional<AdaptedSampling> result = Optional.empty();

  public WarmUp(Physics physics, Goal goal) {
    this.goal = goal;
    channels = physics.channels();
    List<Cut> cuts = physics.config().trialPhysics().cuts();
    defersCuts =
        channels.stream()
            .anyMatch(each -> cuts.stream().anyMatch(each.ordering().finalState()::defers));
    schedule = new WarmUpSchedule(goal, channels.size());
    grids = new Grids(channels);
    networks = new Networks(channels, physics.lanes());
    statistics = new ChannelStatistics(channels, goal.checksTails());
    states = states(forEachChannel(WeightMoments::new));
  }

  public State state() {
    return new State(
        latest(),
        schedule.state(),
        grids.state(),
        networks.state(),
        statistics.state(),
        hasSurvivor);
  }

  public void restore(State state) {
    states = state.latest().channels();
    corrections = state.latest().corrections();
    schedule.restore(state.schedule());
    grids.restore(state.grids());
    state.networks().ifPresent(networks::restore);
    statistics.restore(state.statistics());
    hasSurvivor = state.hasSurvivor();
  }

  /** Returns the outcome once the warm-up is done, and nothing before. */
  public Optional<WarmedUp> result() {
    return result.map(done -> new WarmedUp(done, schedule.iterations()));
  }

  /** Returns the cross section of the latest iteration. */
  public Estimate estimate() {
    return schedule.iterations().stream()
        .reduce((earlier, later) -> later)
        .map(TrialSummary::estimate)
        .orElse(Estimate.UNKNOWN);
  }

  /** Returns how many trials the main run will need, once that can be told. */
  public OptionalDouble mainRunTrials() {
    return schedule.hasSettled()
        ? OptionalDouble.of(TrialAllocation.expectedTrials(latest(), goal))
        : OptionalDouble.empty();
  }

  public Iteration startIteration() {
    return new Iteration();
  }

  /** One round of trials, all with the same grids and networks. */
  public final class Iteration {
    private final int round = schedule.iterations().size() + 1;
    private final double size = schedule.nextSize();
    private final double expectedTrials = schedule.expectedTrials();
    private final boolean trains = schedule.trainsNetworks();
    private final int[] counts = allot(size);
    private final List<CrossSectionEstimator> estimators =
        forEachChannel(CrossSectionEstimator::new);
    private final List<WeightMoments> moments = forEachChannel(WeightMoments::new);

    /** The trials of the whole warm-up so far. */
    private long trials = schedule.trials();

    private Iteration() {
      grids.begin(counts);
      if (trains) {
        networks.begin(counts);
      }
    }

    /** Cuts the channels' trials, one channel after the other, into units of equal size. */
    public List<WorkUnit> units() {
      double crossSection = states.stream().mapToDouble(ChannelState::mean).sum();
      double perTrial =
          CANDIDATE_THINNING * crossSection / Arrays.stream(counts).asLongStream().sum();
      List<List<ChannelQuota>> units = new ArrayList<>();
      int room = 0;
      for (ChannelState state : states) {
        int count = counts[state.channel()];
        for (int left = count; left > 0; ) {
          if (room == 0) {
            units.add(new ArrayList<>());
            room = UNIT_TRIALS;
          }
          int part = Math.min(left, room);
          units
              .get(units.size() - 1)
              .add(state.quota(part, state.integratingThreshold(perTrial * count), true, trains));
          left -= part;
          room -= part;
        }
      }
      return IntStream.range(0, units.size())
          .mapToObj(
              i -> new WorkUnit(goal.seed(), round, i, units.get(i), Double.POSITIVE_INFINITY))
          .toList();
    }

    /** Takes the result of the next unit. */
    public void add(UnitResult unit) {
      for (int i = 0; i < unit.estimators().size(); i++) {
        ChannelQuota quota = unit.unit().quotas().get(i);
        int channel = quota.channel();
        TrainingData data = Objects.requireNonNull(unit.trainingData().get(channel));
        estimators.get(channel).add(unit.estimators().get(i));
        moments.get(channel).add(data.moments());
        grids.add(channel, data.binSums(), quota.meanCorrection() / counts[channel]);
        if (trains) {
          networks.add(channel, data.trainingSet());
        }
        trials += quota.trials();
      }
      if (round > ITERATIONS_FOR_MEAN_CORRECTION) {
        corrections.add(unit.corrections());
      }
    }

    /** Returns the part of the whole warm-up that is done, as far as one can tell. */
    public double fractionDone() {
      return trials / expectedTrials;
    }

    /**
     * Adapts the sampling to all results, and decides whether the warm-up is done.
     *
     * @throws BadInputException if no point passes the cuts, after many trials
     */
    public void finish(OrderedExecutor executor) throws InterruptedIOException {
      hasSurvivor |= estimators.stream().anyMatch(CrossSectionEstimator::hasSurvivor);
      grids.adapt();
      if (trains) {
        networks.train(executor);
      }
      // The error depends on the mean square of the weights, the unweighting on their tail.
      statistics.learn(
          estimators, moments, goal.events() == 0 ? 2 : 3, Math.min(0.5, 3 * size / trials));
      states = states(moments);
      result = resultAfter(TrialSummary.of(estimators));
    }
  }

  private Optional<AdaptedSampling> resultAfter(TrialSummary iteration) {
    // With cuts that wait for decays, trial weights alone do not show that anything passes.
    if (defersCuts ? hasSurvivor : iteration.crossSectionPb() > 0) {
      boolean done = schedule.addUseful(iteration, TrialAllocation.expectedTrials(latest(), goal));
      return done ? Optional.of(latest()) : Optional.empty();
    }
    schedule.addEmpty(iteration);
    if (schedule.trials() <= MAX_TRIALS_WITHOUT_HIT) {
      return Optional.empty();
    } else if (goal.allowEmpty()) {
      return Optional.of(AdaptedSampling.empty());
    }
    throw new BadInputException(
        "",
        "None of %d trial points passes the cuts. Loosen them, or raise the beams' energy."
            .formatted(schedule.trials()));
  }

  private AdaptedSampling latest() {
    return new AdaptedSampling(states, corrections);
  }

  /**
   * Returns the trials of each channel. One that seldom passes the cuts gets more than its spread
   * would give it: that spread rests on a few points, and without more it would never be found to
   * be larger.
   */
  private int[] allot(double points) {
    int[] counts = TrialAllocation.allot(states, points, SPREAD_POWER);
    if (goal.checksTails() && goal.warmUpPoints().isEmpty()) {
      double mean = Math.min(points / counts.length, MAX_MEAN_FOR_SEARCH);
      for (int channel = 0; channel < counts.length; channel++) {
        double quotas = Math.min(MAX_QUOTAS, MIN_PASSING_QUOTAS / statistics.efficiency(channel));
        counts[channel] = Math.max(counts[channel], (int) (quotas * mean));
      }
    }
    return counts;
  }

  private List<ChannelState> states(List<WeightMoments> moments) {
    return IntStream.range(0, channels.size())
        .mapToObj(
            i ->
                new ChannelState(
                    i,
                    new Sampling(grids.of(i), networks.of(i)),
                    statistics.meanCorrection(i),
                    moments.get(i),
                    statistics.spread(i),
                    ChannelState.fullColourCost(channels.get(i).ordering())))
        .toList();
  }

  private <T> List<T> forEachChannel(Supplier<T> fresh) {
    return Stream.generate(fresh).limit(channels.size()).toList();
  }
}
