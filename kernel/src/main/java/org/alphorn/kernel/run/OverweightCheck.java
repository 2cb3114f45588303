package org.alphorn.kernel.run;

import java.io.IOException;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.alphorn.kernel.config.FarmJob;
import org.alphorn.kernel.config.Goal;
import org.alphorn.kernel.integration.WorkUnit;
import org.alphorn.kernel.math.WeightHistogram;
import org.alphorn.kernel.result.Progress;
import org.alphorn.kernel.result.Sampled;
import org.alphorn.kernel.unweighting.Selection;
import org.alphorn.kernel.warmup.TrialAllocation;

/**
 * Measures the overweight share of a finished run again, on fresh points, if the card asks for
 * that.
 */
final class OverweightCheck {
  private OverweightCheck() {}

  static OptionalDouble measure(
      RunResources run,
      FarmJob job,
      TrialAllocation allocation,
      Sampled sampled,
      Selection selection)
      throws IOException {
    Goal goal = run.physics().config().goal();
    long count = (long) Math.ceil(goal.overweightCheck() * (double) sampled.trials().units());
    if (count == 0) {
      return OptionalDouble.empty();
    }
    var weights = WeightHistogram.fine();
    try (var results =
        run.doUnits(
            LongStream.range(0, count)
                .mapToObj(n -> allocation.unit(goal.seed(), WorkUnit.CHECK, job.unit(n)))
                .iterator())) {
      for (double done = 1; results.hasNext(); done++) {
        weights.add(results.next().weights(), 1, 1);
        run.report(
            Progress.Stage.CHECK, done / (double) count, sampled.estimate(), selection.events());
      }
    }
    return OptionalDouble.of(weights.excessOver(selection.maxWeight()) / weights.sum());
  }
}
