package org.alphorn.kernel.warmup;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alphorn.api.card.BadInputException;
import org.alphorn.kernel.crew.Checkpoints;
import org.alphorn.kernel.crew.Crew;
import org.alphorn.kernel.lanes.Lanes;
import org.alphorn.kernel.result.Estimate;
import org.alphorn.kernel.result.Iteration;
import org.alphorn.kernel.result.Progress;
import org.alphorn.kernel.setup.Goal;
import org.alphorn.kernel.setup.Setup;
import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Encoder;
import org.alphorn.kernel.trial.Integrand;
import org.alphorn.kernel.trial.Sampling;
import org.alphorn.kernel.unweighting.ExactFactors;
import org.alphorn.kernel.unweighting.Observations;
import org.alphorn.kernel.unweighting.Survey;
import org.alphorn.kernel.unweighting.Tally;
import org.alphorn.kernel.unweighting.WorkUnit;
import org.alphorn.kernel.unweighting.WorkUnit.Share;

/**
 * Adapts the grids and the channels' shares, in growing iterations. It stops when its cost is a
 * fair part of what the main run will cost, but not while a few huge weights still make up the
 * variance. Both are counted in trials, never in seconds, so that the outcome does not depend on
 * the machine.
 */
public final class WarmUp {
  private static final int FIRST_SHARE = 32;
  private static final int LEAST_FIRST_ITERATION = 1 << 15;
  private static final double GROWTH = 1.3;
  private static final int LEAST_ITERATIONS = 8;
  private static final double BUDGET = 0.3;
  private static final double SHARE_POWER = 0.6;
  private static final int UNIT = 1 << 15;

  /** Exact weights seldom fill their lanes here, so they are this much rarer than in a main run. */
  private static final double THRIFT = Lanes.GROUP;

  /** Larger iterations would train on stale points, and hold too many of them. */
  private static final double LARGEST_ITERATION = 1 << 21;

  private static final double LARGEST_MEAN_SHARE = 1 << 9;

  /** More trials for each channel no longer improve its sampling. */
  private static final double MOST_TRIALS_PER_CHANNEL = 1 << 20;

  /** With a smaller budget, networks do not earn what they cost to compile and train. */
  private static final double BUDGET_FOR_NETWORKS = 2_000_000;

  /** In mean shares, the trials of a channel that should pass the cuts, and the most it may try. */
  private static final double MIN_PASSING_SHARE = 0.2;

  private static final double MAX_SHARES = 4;

  /** For that rule, the mean share counts as at most so many trials. */
  private static final double MAX_MEAN_FOR_SEARCH = 1000;

  /** The tail of the weights is judged on so many of the latest iterations. */
  private static final int RECENT_ITERATIONS = 3;

  /** It is heavy if their variance rests on fewer trials than this. */
  private static final double MIN_EFFECTIVE_TRIALS = 10;

  /** A heavy tail does not prolong the warm-up beyond so many trials. */
  private static final double BUDGET_FOR_TAIL = 6_000_000;

  /** The typical factors are known roughly after so many iterations. */
  private static final int BLIND_ITERATIONS = 3;

  /** The search for a first point within the cuts is given up after so many trials. */
  private static final long PATIENCE = 20_000_000;

  private final Goal goal;
  private final Crew crew;
  private final Consumer<Progress> progress;
  private final Outlook outlook;
  private final boolean defersCuts;
  private final List<Integrand> integrands;
  private final Grids grids;
  private final Networks networks;
  private ExactFactors exactFactors = ExactFactors.guess();
  private final ChannelSizes sizes;
  private final List<Iteration> iterations = new ArrayList<>();
  private List<ChannelState> channels;
  private Estimate estimate = new Estimate(Double.NaN, Double.NaN);
  private long trials;
  private boolean hasSurvivor;
  private boolean trainsNetworks;

  /** Of the next iteration, in trials. */
  private double size;

  private double budget = Double.POSITIVE_INFINITY;

  /** The iterations since the first that found a point. */
  private int fruitful;

  public WarmUp(Setup setup, Goal goal, Crew crew, Consumer<Progress> progress, Outlook outlook) {
    this.outlook = outlook;
    this.goal = goal;
    this.crew = crew;
    this.progress = progress;
    defersCuts =
        setup.integrands.stream()
            .anyMatch(
                each ->
                    setup.conditions.cuts().stream().anyMatch(each.channel().finalState()::defers));
    integrands = setup.integrands;
    List<List<String>> coordinates = setup.coordinates();
    grids = new Grids(setup, coordinates);
    networks = new Networks(setup, coordinates);
    sizes = new ChannelSizes(integrands, goal.watchesTails());
    channels = states(forEachChannel(Survey::new));
    size = Math.max(LEAST_FIRST_ITERATION, FIRST_SHARE * channels.size());
  }

  /** Its state between two iterations. */
  public void write(Encoder out) {
    new Findings(channels, exactFactors).write(out);
    out.list(iterations, iteration -> iteration.write(out));
    grids.write(out);
    networks.write(out);
    sizes.write(out);
    out.flag(hasSurvivor);
    out.flag(trainsNetworks);
    out.number(size);
    out.number(budget);
    out.integer(fruitful);
  }

  public void restore(Decoder in) {
    var findings = Findings.read(in);
    channels = findings.channels();
    exactFactors = findings.exactFactors();
    iterations.addAll(in.list(() -> Iteration.read(in)));
    trials = iterations.stream().mapToLong(Iteration::trials).sum();
    grids.restore(in);
    networks.restore(in);
    sizes.restore(in);
    hasSurvivor = in.flag();
    trainsNetworks = in.flag();
    size = in.number();
    budget = in.number();
    fruitful = in.integer();
  }

  /** Runs to its end, with a pause between any two iterations. */
  public Findings run(Checkpoints.Pause pause) throws IOException {
    int round = iterations.size();
    while (true) {
      double points = goal.warmUpPoints().map(Long::doubleValue).orElse(size);
      int rounds = goal.warmUpIterations().orElse(LEAST_ITERATIONS);
      double cost = trials + points * Math.max(1, rounds - fruitful);
      iterate(
          ++round,
          points,
          goal.warmUpIterations().isPresent() || round == 1 ? cost : Math.max(cost, budget));
      size =
          Math.min(
              GROWTH * size, Math.max(LARGEST_ITERATION, LARGEST_MEAN_SHARE * channels.size()));
      // With cuts that wait for decays, trial weights alone do not show that anything passes.
      if (defersCuts ? hasSurvivor : estimate.value() > 0) {
        var findings = new Findings(channels, exactFactors);
        double expected = Plan.expectedTrials(findings, goal);
        if (fruitful >= LEAST_ITERATIONS - 1) {
          outlook.expect(expected, expected);
        }
        budget =
            goal.warmUpIterations().isPresent()
                ? cost
                : Math.min(BUDGET * expected, MOST_TRIALS_PER_CHANNEL * channels.size());

        if (hasHeavyTail()) {
          // The forecast rests on the variance, so it is too low. Networks follow peaks that grids
          // cannot.
          budget = Math.max(budget, BUDGET_FOR_TAIL);
        }
        if (++fruitful >= rounds && (trials >= budget || goal.warmUpIterations().isPresent())) {
          return findings;
        }
        trainsNetworks |= fruitful >= LEAST_ITERATIONS && budget >= BUDGET_FOR_NETWORKS;
      } else if (trials > PATIENCE && goal.allowEmpty()) {
        return Findings.empty();
      } else if (trials > PATIENCE) {
        throw new BadInputException(
            "",
            "None of %d trial points passes the cuts. Loosen them, or raise the beams' energy."
                .formatted(trials));
      }
      pause.take();
    }
  }

  public List<Iteration> iterations() {
    return List.copyOf(iterations);
  }

  private boolean hasHeavyTail() {
    int count = iterations.size();
    return goal.watchesTails()
        && goal.warmUpIterations().isEmpty()
        && fruitful >= LEAST_ITERATIONS - 1
        && Iteration.effectiveTrials(iterations.subList(count - RECENT_ITERATIONS, count))
            < MIN_EFFECTIVE_TRIALS;
  }

  private void iterate(int round, double points, double expectedTotal) throws IOException {
    int[] counts = allot(points);
    List<Tally> tallies = forEachChannel(Tally::new);
    List<Survey> surveys = forEachChannel(Survey::new);
    grids.begin(counts);
    if (trainsNetworks) {
      networks.begin(counts);
    }
    crew.run(
        units(round, counts).iterator(),
        result -> {
          for (int i = 0; i < result.tallies().size(); i++) {
            Share share = result.unit().shares().get(i);
            int channel = share.channel();
            tallies.get(channel).add(result.tallies().get(i));
            Observations seen = Objects.requireNonNull(result.observations().get(channel));
            surveys.get(channel).add(seen.survey());
            grids.add(channel, seen.binSums(), share.typicalFactor() / counts[channel]);
            if (trainsNetworks) {
              networks.add(channel, seen.lessons());
            }
            trials += share.trials();
            outlook.count(share.trials());
          }
          if (round > BLIND_ITERATIONS) {
            exactFactors.add(result.exactFactors());
          }
          double fraction = Math.min(1, trials / expectedTotal);
          progress.accept(
              new Progress(
                  Progress.Stage.WARM_UP, fraction, estimate.value(), estimate.error(), 0));
          return true;
        });
    estimate = Estimate.of(tallies);
    iterations.add(Iteration.of(tallies));
    hasSurvivor |= tallies.stream().anyMatch(Tally::hasSurvivor);
    grids.adapt();
    if (trainsNetworks) {
      networks.train(crew);
    }
    // The error depends on the mean square of the weights, the unweighting on their tail.
    sizes.learn(tallies, surveys, goal.events() == 0 ? 2 : 3, Math.min(0.5, 3 * points / trials));
    channels = states(surveys);
  }

  /**
   * The trials of each channel. One that seldom passes the cuts gets more than its size would earn
   * it: that size rests on a few points, and without more it would never be found to be larger.
   */
  private int[] allot(double points) {
    int[] counts = Plan.allot(channels, points, SHARE_POWER);
    if (goal.watchesTails() && goal.warmUpPoints().isEmpty()) {
      double mean = Math.min(points / counts.length, MAX_MEAN_FOR_SEARCH);
      for (int channel = 0; channel < counts.length; channel++) {
        double shares = Math.min(MAX_SHARES, MIN_PASSING_SHARE / sizes.efficiency(channel));
        counts[channel] = Math.max(counts[channel], (int) (shares * mean));
      }
    }
    return counts;
  }

  /** Cuts the channels' trials, one after the other, into units of equal size. */
  private List<WorkUnit> units(int round, int[] counts) {
    double crossSection = channels.stream().mapToDouble(ChannelState::mean).sum();
    double perTrial = THRIFT * crossSection / Arrays.stream(counts).asLongStream().sum();
    List<List<Share>> units = new ArrayList<>();
    int room = 0;
    for (ChannelState state : channels) {
      int count = counts[state.channel()];
      for (int left = count; left > 0; ) {
        if (room == 0) {
          units.add(new ArrayList<>());
          room = UNIT;
        }
        int part = Math.min(left, room);
        units
            .get(units.size() - 1)
            .add(
                state.share(
                    part, state.integratingThreshold(perTrial * count), true, trainsNetworks));
        left -= part;
        room -= part;
      }
    }
    return IntStream.range(0, units.size())
        .mapToObj(i -> new WorkUnit(goal.seed(), round, i, units.get(i), Double.POSITIVE_INFINITY))
        .toList();
  }

  private List<ChannelState> states(List<Survey> surveys) {
    return IntStream.range(0, integrands.size())
        .mapToObj(
            i ->
                new ChannelState(
                    i,
                    new Sampling(grids.of(i), networks.of(i)),
                    sizes.typicalFactor(i),
                    surveys.get(i),
                    sizes.spread(i),
                    ChannelState.exactCost(integrands.get(i).channel())))
        .toList();
  }

  private <T> List<T> forEachChannel(Supplier<T> fresh) {
    return Stream.generate(fresh).limit(integrands.size()).toList();
  }
}
