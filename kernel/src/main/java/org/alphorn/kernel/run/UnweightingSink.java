package org.alphorn.kernel.run;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import org.alphorn.kernel.candidate.Candidates;
import org.alphorn.kernel.config.Goal;
import org.alphorn.kernel.integration.UnitResult;
import org.alphorn.kernel.math.WeightHistogram;
import org.alphorn.kernel.store.CandidateSpool;
import org.alphorn.kernel.store.Checkpoint;
import org.alphorn.kernel.store.StoredEvents;
import org.alphorn.kernel.unweighting.MaxWeightFinder;
import org.alphorn.kernel.unweighting.Selection;
import org.alphorn.kernel.unweighting.Unweighter;

/** Keeps on the disk the candidates that may become events, until the maximum weight is fixed. */
final class UnweightingSink implements CandidateSink, Closeable {
  private final Unweighter unweighter;
  private final CandidateSpool spool;
  private final boolean keepOverweights;

  /**
   * Starts empty, or from the run's checkpoint.
   *
   * @param minKey the lowest maximum weight to consider
   */
  UnweightingSink(RunResources run, long events, double overweightLimit, double minKey)
      throws IOException {
    Goal goal = run.physics().config().goal();
    Optional<Checkpoint.Kept> kept =
        run.resumed(Checkpoint.InMainRun.class).flatMap(Checkpoint.InMainRun::kept);
    var finder = new MaxWeightFinder(minKey, goal.checksTails());
    kept.ifPresent(each -> finder.restore(each.weights()));
    unweighter = new Unweighter(events, overweightLimit, finder);
    keepOverweights = goal.keepOverweights();
    spool =
        new CandidateSpool(
            run.context().scratchFolder(),
            run.physics().vectors(),
            kept.map(Checkpoint.Kept::file));
  }

  @Override
  public void add(UnitResult unit) throws IOException {
    add(unit.weights(), unit.kept());
  }

  /** Takes the weights of some candidates, and those of them that may become events. */
  void add(WeightHistogram weights, Candidates candidates) throws IOException {
    spool.add(unweighter.add(weights, candidates));
  }

  @Override
  public long eventsInHand() {
    return unweighter.eventsInHand();
  }

  @Override
  public Optional<Checkpoint.Kept> sync() throws IOException {
    return Optional.of(new Checkpoint.Kept(unweighter.state(), spool.sync(), Optional.empty()));
  }

  Selection select() {
    return unweighter.select();
  }

  StoredEvents events(Selection selection) throws IOException {
    return spool.events(selection, keepOverweights);
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }
}
