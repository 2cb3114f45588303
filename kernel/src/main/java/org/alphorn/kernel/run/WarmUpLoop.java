package org.alphorn.kernel.run;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.alphorn.kernel.identity.RunIdentity;
import org.alphorn.kernel.integration.UnitResult;
import org.alphorn.kernel.result.Progress;
import org.alphorn.kernel.store.Checkpoint;
import org.alphorn.kernel.store.CheckpointFile;
import org.alphorn.kernel.store.WarmUpFile;
import org.alphorn.kernel.warmup.WarmUp;
import org.alphorn.kernel.warmup.WarmedUp;

/**
 * The first step of a run. It warms up for the card's whole goal, also in one job of a farm, unless
 * that has been done.
 */
public final class WarmUpLoop {
  private WarmUpLoop() {}

  /** The command {@code warm-up}: only warms up, and writes the warm-up's file to a stream. */
  public static void runAlone(
      Generator generator, ExecutionContext context, RunIdentity identity, OutputStream file)
      throws IOException {
    try (var run = new RunResources(generator, context)) {
      WarmUpFile.write(file, identity, generator.physics(), warmUp(generator, run).sampling());
    }
  }

  /** Takes the warm-up from a checkpoint or from the generator's file, or else makes it. */
  static WarmedUp warmUp(Generator generator, RunResources run) throws IOException {
    Optional<WarmedUp> stored =
        run.resumed(Checkpoint.InMainRun.class)
            .map(Checkpoint.InMainRun::warmUp)
            .or(
                () ->
                    generator
                        .warmUpFile()
                        .flatMap(WarmUpFile::found)
                        .map(sampling -> new WarmedUp(sampling, List.of())));
    WarmedUp warmUp = stored.isPresent() ? stored.get() : adapt(generator, run);
    if (stored.isEmpty() && generator.warmUpFile().isPresent()) {
      generator.warmUpFile().get().save(warmUp.sampling());
    }
    run.timer().endWarmUp();
    return warmUp;
  }

  private static WarmedUp adapt(Generator generator, RunResources run) throws IOException {
    var warmUp = new WarmUp(generator.physics(), generator.goal());
    run.resumed(Checkpoint.InWarmUp.class)
        .ifPresent(checkpoint -> warmUp.restore(checkpoint.warmUp()));
    Optional<CheckpointFile> checkpoint = run.context().checkpoint();
    while (true) {
      iterate(warmUp, run);
      warmUp.mainRunTrials().ifPresent(trials -> run.longRunWarning().expect(trials, trials));
      if (warmUp.result().isPresent()) {
        return warmUp.result().get();
      }
      if (checkpoint.isPresent()) {
        checkpoint.get().save(new Checkpoint.InWarmUp(run.timer().times(), warmUp.state()));
      }
    }
  }

  private static void iterate(WarmUp warmUp, RunResources run) throws IOException {
    WarmUp.Iteration iteration = warmUp.startIteration();
    try (var results = run.doUnits(iteration.units().iterator())) {
      while (results.hasNext()) {
        UnitResult result = results.next();
        iteration.add(result);
        run.longRunWarning().count(result.unit().trials());
        run.report(Progress.Stage.WARM_UP, iteration.fractionDone(), warmUp.estimate(), 0);
      }
    }
    iteration.finish(run.executor());
  }
}
