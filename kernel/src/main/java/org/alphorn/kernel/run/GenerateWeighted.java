package org.alphorn.kernel.run;

import java.io.IOException;
import java.util.List;
import org.alphorn.api.output.OutputFolder;
import org.alphorn.kernel.config.FarmJob;
import org.alphorn.kernel.config.Goal;
import org.alphorn.kernel.identity.ProductionKey;
import org.alphorn.kernel.identity.RunIdentity;
import org.alphorn.kernel.physics.Physics;
import org.alphorn.kernel.result.ResultBuilder;
import org.alphorn.kernel.result.Sampled;
import org.alphorn.kernel.result.StepResult;
import org.alphorn.kernel.store.WarmUpFile;
import org.alphorn.kernel.store.WeightedFile;
import org.alphorn.kernel.warmup.GridRefinement;
import org.alphorn.kernel.warmup.TrialAllocation;
import org.alphorn.kernel.warmup.WarmedUp;

/**
 * The commands {@code integrate} and {@code generate}, which are the paper's modes 0 and 1. They
 * warm up, sample, and store the grids and any weighted events.
 */
public final class GenerateWeighted {
  /** The user is shown the maximum weight for each of these overweight shares. */
  private static final List<Double> OVERWEIGHT_SHARES =
      List.of(0.0, 0.001, 0.01, 0.02, 0.03, 0.04, 0.05);

  private GenerateWeighted() {}

  /**
   * Runs, and writes the files whose names start with a stem.
   *
   * @param identity all that the weights depend on
   */
  public static StepResult run(
      Generator generator,
      ExecutionContext context,
      RunIdentity identity,
      OutputFolder folder,
      String stem)
      throws IOException {
    Physics physics = generator.physics();
    Goal goal = generator.goal();
    try (var run = new RunResources(generator, context)) {
      WarmedUp warmUp = WarmUpLoop.warmUp(generator, run);
      TrialAllocation allocation =
          TrialAllocation.of(warmUp.sampling(), goal).withAllWeights(GridRefinement.MIN_TRIALS);
      try (var sink = new WeightedSink(run, warmUp.sampling())) {
        Sampled sampled = SamplingLoop.sample(run, FarmJob.WHOLE, warmUp, allocation, sink);

        int gridChecksum =
            WarmUpFile.write(
                folder.create(stem + WeightedFile.FIRST_GRIDS),
                identity,
                physics,
                warmUp.sampling());
        WarmUpFile.write(
            folder.create(stem + WeightedFile.LAST_GRIDS), identity, physics, sink.refinedGrids());
        var result =
            new ResultBuilder(sampled, EventOutput.none(run, sampled))
                .warmUp(warmUp.trials(), warmUp.iterations());
        if (goal.events() == 0) {
          return new StepResult(run.result(result, run.timer().times()), List.of());
        }

        WeightedFile.write(
            folder.create(stem + WeightedFile.EVENTS),
            sink.events(),
            new WeightedFile.Description(
                identity,
                gridChecksum,
                goal.seed(),
                allocation.trials(),
                warmUp.trials(),
                ProductionKey.of(physics),
                sampled.trials().channels()));
        StepResult.MaxWeightOption chosen =
            sink.maxWeight(goal.overweightLimit(), allocation.trials());
        return new StepResult(
            run.result(
                result.unweighting(chosen.maxWeightPb(), chosen.overweightShare()),
                run.timer().times()),
            OVERWEIGHT_SHARES.stream()
                .map(share -> sink.maxWeight(share, allocation.trials()))
                .toList());
      }
    }
  }
}
