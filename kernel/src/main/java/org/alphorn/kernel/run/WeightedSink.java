package org.alphorn.kernel.run;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import org.alphorn.kernel.candidate.Candidates;
import org.alphorn.kernel.candidate.WeightedEvent;
import org.alphorn.kernel.config.Goal;
import org.alphorn.kernel.integration.UnitResult;
import org.alphorn.kernel.result.StepResult;
import org.alphorn.kernel.store.Checkpoint;
import org.alphorn.kernel.store.WeightedSpool;
import org.alphorn.kernel.unweighting.MaxWeightFinder;
import org.alphorn.kernel.warmup.AdaptedSampling;
import org.alphorn.kernel.warmup.GridRefinement;

/**
 * Stores the candidates as weighted events, if the card asks for events, and collects what will
 * refine the grids.
 */
final class WeightedSink implements CandidateSink, Closeable {
  /** As in the paper, events are thinned to this fraction of the largest weight so far. */
  private static final double THINNING = 0.01;

  private final Goal goal;
  private final MaxWeightFinder finder;
  private final GridRefinement refinement;
  private final WeightedSpool spool;
  private double largestWeight;

  /** Starts empty, or from the run's checkpoint. */
  WeightedSink(RunResources run, AdaptedSampling sampling) throws IOException {
    goal = run.physics().config().goal();
    finder = new MaxWeightFinder(0, goal.checksTails());
    refinement = new GridRefinement(sampling);
    Optional<Checkpoint.Kept> kept =
        run.resumed(Checkpoint.InMainRun.class).flatMap(Checkpoint.InMainRun::kept);
    if (kept.isPresent()) {
      Checkpoint.Weighted weighted = kept.get().weighted().orElseThrow();
      finder.restore(kept.get().weights());
      refinement.restore(weighted.binSums());
      largestWeight = weighted.largestWeight();
    }
    spool = new WeightedSpool(run.context().scratchFolder(), kept.map(Checkpoint.Kept::file));
  }

  @Override
  public void add(UnitResult unit) throws IOException {
    refinement.add(unit);
    for (int row = 0; goal.events() > 0 && row < unit.kept().size(); row++) {
      largestWeight = Math.max(largestWeight, unit.kept().get(row, Candidates.Column.WEIGHT));
      Optional<WeightedEvent> event =
          WeightedEvent.thinned(unit.kept(), row, THINNING * largestWeight);
      if (event.isPresent()) {
        spool.add(event.get());
        finder.add(event.get());
      }
    }
  }

  @Override
  public long eventsInHand() {
    return finder.eventsAt(finder.maximumFor(goal.overweightLimit()));
  }

  @Override
  public long weightedEvents() {
    return spool.count();
  }

  @Override
  public Optional<Checkpoint.Kept> sync() throws IOException {
    return Optional.of(
        new Checkpoint.Kept(
            finder.state(),
            spool.sync(),
            Optional.of(new Checkpoint.Weighted(largestWeight, refinement.sums()))));
  }

  WeightedSpool events() {
    return spool;
  }

  AdaptedSampling refinedGrids() {
    return refinement.refined();
  }

  /**
   * Returns the lowest maximum weight that keeps the overweight share within a limit.
   *
   * @param unitTrials the trials of a work unit, which turn a weight into pb
   */
  StepResult.MaxWeightOption maxWeight(double overweightLimit, int unitTrials) {
    double maximum = finder.maximumFor(overweightLimit);
    return new StepResult.MaxWeightOption(
        unitTrials * maximum, finder.overweightShare(maximum), finder.eventsAt(maximum));
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }
}
