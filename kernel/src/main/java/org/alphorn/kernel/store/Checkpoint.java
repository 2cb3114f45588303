package org.alphorn.kernel.store;

import java.util.Optional;
import java.util.SortedMap;
import org.alphorn.kernel.execution.StageTimes;
import org.alphorn.kernel.grid.BinSums;
import org.alphorn.kernel.result.Sampled;
import org.alphorn.kernel.unweighting.MaxWeightFinder;
import org.alphorn.kernel.warmup.WarmUp;
import org.alphorn.kernel.warmup.WarmedUp;

/** The state of a run between two work units, from which it goes on as if it had never stopped. */
public sealed interface Checkpoint {
  StageTimes times();

  /** The state between two iterations of the warm-up. */
  record InWarmUp(StageTimes times, WarmUp.State warmUp) implements Checkpoint {}

  /**
   * The state in the main run.
   *
   * @param done whether the stopping rule has been met
   * @param kept empty if the run keeps no candidates
   */
  record InMainRun(
      StageTimes times, WarmedUp warmUp, Sampled sampled, boolean done, Optional<Kept> kept)
      implements Checkpoint {}

  /**
   * What is known of the candidates or weighted events, which themselves lie in a file beside the
   * checkpoint.
   *
   * @param weighted present in the commands integrate and generate
   */
  record Kept(MaxWeightFinder.State weights, Spool.Mark file, Optional<Weighted> weighted) {}

  /** The largest weight so far, and the sums by channel that will refine the grids. */
  record Weighted(double largestWeight, SortedMap<Integer, BinSums> binSums) {}
}
