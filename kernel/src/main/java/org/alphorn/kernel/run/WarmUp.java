package org.alphorn.kernel.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.phasespace.PhaseSpaceMap;
import org.alphorn.kernel.grid.Consensus;
import org.alphorn.kernel.grid.Grid;
import org.alphorn.kernel.unweighting.Survey;
import org.alphorn.kernel.unweighting.Tally;
import org.alphorn.kernel.unweighting.WorkUnit;

/**
 * Adapts the grids and the channels' shares, in growing iterations. It stops when its cost is a
 * fair part of what the main run will cost. Both are counted in trials, never in seconds, so that
 * the outcome does not depend on the machine.
 */
final class WarmUp {
  private static final int FIRST_SHARE = 1024;
  private static final int LEAST_FIRST_ITERATION = 1 << 15;
  private static final int LARGEST_FIRST_ITERATION = 1 << 21;
  private static final double GROWTH = 1.25;
  private static final int LEAST_ITERATIONS = 8;
  private static final double BUDGET = 0.3;
  private static final double SHARE_POWER = 0.6;
  private static final int UNIT = 1 << 15;

  /** More trials for each channel in one iteration no longer improve a grid. */
  private static final double LARGEST_MEAN_SHARE = 1 << 18;

  /** The search for a first point within the cuts is given up after so many trials. */
  private static final long PATIENCE = 20_000_000;

  private final Goal goal;
  private final Crew crew;
  private final Consumer<Progress> progress;
  private final boolean defersCuts;
  private List<ChannelState> channels;
  private Estimate estimate = new Estimate(Double.NaN, Double.NaN);
  private long trials;
  private boolean hasSurvivor;

  WarmUp(Setup setup, Goal goal, Crew crew, Consumer<Progress> progress) {
    this.goal = goal;
    this.crew = crew;
    this.progress = progress;
    defersCuts =
        setup.integrands.stream()
            .anyMatch(
                each ->
                    setup.conditions.cuts().stream().anyMatch(each.channel().finalState()::defers));
    List<PhaseSpaceMap> maps = setup.maps();
    channels =
        IntStream.range(0, maps.size())
            .mapToObj(
                i -> ChannelState.fresh(i, setup.integrands.get(i), maps.get(i).coordinates()))
            .toList();
  }

  Plan run() throws IOException {
    double size =
        Math.max(
            LEAST_FIRST_ITERATION,
            Math.min(LARGEST_FIRST_ITERATION, FIRST_SHARE * channels.size()));
    double budget = Double.POSITIVE_INFINITY;
    int round = 0;
    int fruitful = 0;
    while (true) {
      double points = goal.warmUpPoints().map(Long::doubleValue).orElse(size);
      int rounds = goal.warmUpIterations().orElse(LEAST_ITERATIONS);
      double cost = trials + points * Math.max(1, rounds - fruitful);
      iterate(
          ++round,
          points,
          goal.warmUpIterations().isPresent() || round == 1 ? cost : Math.max(cost, budget));
      size *= GROWTH;
      // With cuts that wait for decays, trial weights alone do not show that anything passes.
      if (defersCuts ? hasSurvivor : estimate.value() > 0) {
        Plan plan = Plan.of(channels, goal);
        budget = BUDGET * plan.expectedTrials();
        boolean enough = trials >= budget || size > LARGEST_MEAN_SHARE * channels.size();
        if (++fruitful >= rounds && (enough || goal.warmUpIterations().isPresent())) {
          return plan;
        }
      } else if (trials > PATIENCE) {
        throw new BadInputException(
            "",
            "None of %d trial points passes the cuts. Loosen them, or raise the beams' energy."
                .formatted(trials));
      }
    }
  }

  long trials() {
    return trials;
  }

  private void iterate(int round, double points, double expectedTotal) throws IOException {
    int[] counts = Plan.allot(channels, points, SHARE_POWER);
    List<WorkUnit> units = new ArrayList<>();
    for (ChannelState state : channels) {
      for (int left = counts[state.channel()]; left > 0; left -= UNIT) {
        var share = List.of(state.integrating(Math.min(left, UNIT)));
        units.add(new WorkUnit(goal.seed(), round, units.size(), share, Double.POSITIVE_INFINITY));
      }
    }
    List<Tally> tallies = Stream.generate(Tally::new).limit(channels.size()).toList();
    List<Survey> surveys = channels.stream().map(state -> new Survey(state.grid())).toList();
    crew.run(
        units.iterator(),
        result -> {
          int channel = result.unit().shares().get(0).channel();
          tallies.get(channel).add(result.tallies().get(0));
          surveys.get(channel).add(result.surveys().get(0));
          trials += result.tallies().get(0).trials();
          double fraction = Math.min(1, trials / expectedTotal);
          progress.accept(
              new Progress(
                  Progress.Stage.WARM_UP, fraction, estimate.value(), estimate.error(), 0));
          return true;
        });
    estimate = Estimate.of(tallies);
    hasSurvivor |= tallies.stream().anyMatch(Tally::hasSurvivor);
    // The error depends on the mean square of the weights, the unweighting on their tail.
    int power = goal.events() == 0 ? 2 : 3;
    List<Grid.Finding> findings =
        channels.stream().map(each -> surveys.get(each.channel()).finding(each.grid())).toList();
    var consensus = new Consensus(findings);
    List<ChannelState> next = new ArrayList<>();
    for (ChannelState state : channels) {
      int channel = state.channel();
      Grid adapted = state.grid().adapted(findings.get(channel), consensus);
      next.add(state.learning(tallies.get(channel), surveys.get(channel), adapted, power));
    }
    channels = next;
  }
}
