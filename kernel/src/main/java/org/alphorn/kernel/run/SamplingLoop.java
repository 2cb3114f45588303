package org.alphorn.kernel.run;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.alphorn.api.output.Event;
import org.alphorn.kernel.config.FarmJob;
import org.alphorn.kernel.config.Goal;
import org.alphorn.kernel.histogram.EventSums;
import org.alphorn.kernel.integration.StoppingRule;
import org.alphorn.kernel.integration.TrialSummary;
import org.alphorn.kernel.integration.UnitResult;
import org.alphorn.kernel.integration.WorkUnit;
import org.alphorn.kernel.result.Convergence;
import org.alphorn.kernel.result.Progress;
import org.alphorn.kernel.result.Sampled;
import org.alphorn.kernel.result.TrialSums;
import org.alphorn.kernel.store.Checkpoint;
import org.alphorn.kernel.store.CheckpointFile;
import org.alphorn.kernel.warmup.TrialAllocation;
import org.alphorn.kernel.warmup.WarmedUp;

/**
 * The main run: work units with fixed grids, summed in their order until the {@link StoppingRule}
 * is met. The warm-up's trials do not enter these sums.
 */
final class SamplingLoop {
  /** A unit's result, with its weighted events if the run measures those. */
  private record Unit(UnitResult result, List<Event> events) {}

  private final RunResources run;
  private final FarmJob job;
  private final Goal goal;
  private final WarmedUp warmUp;
  private final TrialAllocation allocation;
  private final CandidateSink sink;
  private final TrialSums trials;
  private final EventSums events;
  private final Convergence convergence;
  private boolean done;

  /** False while a unit is being added or a checkpoint written, when no checkpoint can be taken. */
  private boolean stateConsistent = true;

  private SamplingLoop(
      RunResources run,
      FarmJob job,
      WarmedUp warmUp,
      TrialAllocation allocation,
      CandidateSink sink) {
    this.run = run;
    this.job = job;
    this.warmUp = warmUp;
    this.allocation = allocation;
    this.sink = sink;
    goal = run.physics().config().goal().forJob(job);
    trials = TrialSums.empty(run.physics().channels().size());
    events = run.physics().newEventSums();
    Optional<Checkpoint.InMainRun> resumed = run.resumed(Checkpoint.InMainRun.class);
    resumed.ifPresent(
        checkpoint -> {
          trials.add(checkpoint.sampled().trials());
          events.add(checkpoint.sampled().eventSums());
        });
    convergence =
        new Convergence(
            resumed.map(checkpoint -> checkpoint.sampled().convergence()).orElse(List.of()));
    done = resumed.map(Checkpoint.InMainRun::done).orElse(warmUp.sampling().isEmpty());
  }

  /**
   * Samples one job's part of the card's goal, from the start or from the run's checkpoint. If it
   * fails, it leaves a checkpoint where it can.
   */
  static Sampled sample(
      RunResources run,
      FarmJob job,
      WarmedUp warmUp,
      TrialAllocation allocation,
      CandidateSink sink)
      throws IOException {
    var loop = new SamplingLoop(run, job, warmUp, allocation, sink);
    loop.saveCheckpoint();
    if (!loop.done) {
      try {
        loop.addUnitsUntilDone();
      } catch (IOException | RuntimeException failure) {
        loop.saveCheckpointAfter(failure);
        throw failure;
      }
      loop.saveCheckpoint();
    }
    return loop.sampled();
  }

  private void addUnitsUntilDone() throws IOException {
    var rule = StoppingRule.of(goal, job.count(), warmUp.sampling().lastIterationTrials());
    double predictedTrials =
        TrialAllocation.expectedTrials(warmUp.sampling(), run.physics().config().goal())
            / job.count();
    Iterator<WorkUnit> units =
        LongStream.iterate(trials.units(), n -> n + 1)
            .mapToObj(n -> allocation.unit(goal.seed(), WorkUnit.MAIN_RUN, job.unit(n)))
            .iterator();
    try (var results = run.doUnits(units, this::withEvents)) {
      while (!done) {
        Unit unit = results.next();
        stateConsistent = false;
        TrialSummary totals = add(unit);
        long eventsInHand = sink.eventsInHand();
        double fraction = rule.fraction(totals, eventsInHand);
        done = fraction >= 1;
        stateConsistent = true;
        if (run.context().checkpoint().filter(CheckpointFile::isDue).isPresent()) {
          saveCheckpoint();
        }
        report(totals, eventsInHand, fraction, predictedTrials);
      }
    }
  }

  private Unit withEvents(UnitResult result) {
    return new Unit(
        result,
        allocation.hasAllWeights()
            ? run.physics().eventBuilder().weighted(result.kept())
            : List.of());
  }

  /** Adds a unit, and returns the totals so far. */
  private TrialSummary add(Unit unit) throws IOException {
    unit.events().forEach(events::add);
    sink.add(unit.result());
    trials.add(unit.result());
    TrialSummary totals = trials.summary();
    convergence.add(totals);
    return totals;
  }

  private void report(
      TrialSummary totals, long eventsInHand, double fraction, double predictedTrials) {
    double needed = fraction > 0 ? (double) totals.trials() / fraction : predictedTrials;
    run.longRunWarning().count(allocation.trials());
    run.longRunWarning().expect(needed * job.count(), needed - (double) totals.trials());
    run.report(
        goal.events() == 0 ? Progress.Stage.INTEGRATION : Progress.Stage.GENERATION,
        fraction,
        totals.estimate(),
        Math.min(eventsInHand, goal.events()));
  }

  private Sampled sampled() {
    return new Sampled(
        trials, convergence.points(), events.state(), sink.eventsInHand(), sink.weightedEvents());
  }

  private void saveCheckpoint() throws IOException {
    Optional<CheckpointFile> file = run.context().checkpoint();
    if (file.isPresent()) {
      stateConsistent = false;
      file.get()
          .save(
              new Checkpoint.InMainRun(run.timer().times(), warmUp, sampled(), done, sink.sync()));
      stateConsistent = true;
    }
  }

  /** Saves a checkpoint after a failure. If saving fails too, the earlier checkpoint remains. */
  private void saveCheckpointAfter(Exception failure) {
    try {
      if (stateConsistent) {
        saveCheckpoint();
      }
    } catch (IOException second) {
      failure.addSuppressed(second);
    }
  }
}
