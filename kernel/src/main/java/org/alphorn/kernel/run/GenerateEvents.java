package org.alphorn.kernel.run;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.alphorn.api.output.OutputFolder;
import org.alphorn.kernel.config.FarmJob;
import org.alphorn.kernel.config.Goal;
import org.alphorn.kernel.execution.StageTimes;
import org.alphorn.kernel.result.ResultBuilder;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.result.Sampled;
import org.alphorn.kernel.result.Written;
import org.alphorn.kernel.store.PartFile;
import org.alphorn.kernel.store.PartLabel;
import org.alphorn.kernel.store.StoredEvents;
import org.alphorn.kernel.unweighting.Selection;
import org.alphorn.kernel.warmup.TrialAllocation;
import org.alphorn.kernel.warmup.WarmedUp;

/**
 * The command {@code run}: it warms up, samples until the stopping rule is met, selects the events,
 * and writes them. The outcome does not depend on the threads.
 */
public final class GenerateEvents {
  /** Which job of a farm a run is, and where it leaves the file that {@link MergeParts} needs. */
  public record Part(PartLabel label, OutputFolder folder) {}

  private GenerateEvents() {}

  /** Makes the card's whole sample. */
  public static RunResult run(Generator generator, ExecutionContext context, EventSink sink)
      throws IOException {
    return run(generator, context, sink, Optional.empty());
  }

  /** Makes the whole sample, or one part of it. */
  public static RunResult run(
      Generator generator, ExecutionContext context, EventSink sink, Optional<Part> part)
      throws IOException {
    FarmJob job = part.map(each -> each.label().job()).orElse(FarmJob.WHOLE);
    Goal goal = generator.goal();
    try (var run = new RunResources(generator, context)) {
      WarmedUp warmUp = WarmUpLoop.warmUp(generator, run);
      TrialAllocation allocation = TrialAllocation.of(warmUp.sampling(), goal);
      if (goal.events() == 0 || warmUp.sampling().isEmpty()) {
        return integrate(run, job, warmUp, allocation, part);
      }
      try (var unweighting =
          new UnweightingSink(
              run, job.eventsOf(goal.events()), goal.overweightLimit(), allocation.minKey())) {
        Sampled sampled = SamplingLoop.sample(run, job, warmUp, allocation, unweighting);

        Selection selection = unweighting.select();
        StoredEvents events = unweighting.events(selection);
        double maxWeightPb = allocation.trials() * selection.maxWeight();
        if (part.isPresent()) {
          store(
              part.get(),
              run,
              new PartFile.Totals(
                  selection.overweightShare(),
                  maxWeightPb,
                  warmUp.trials(),
                  run.timer().times(),
                  sampled),
              Optional.of(events));
        }

        Written written = EventOutput.write(run, sampled, 1, List.of(events), sink);
        // The check is no part of the generation, so the times are taken before it.
        StageTimes times = run.timer().times();
        return run.result(
            new ResultBuilder(sampled, written)
                .warmUp(warmUp.trials(), warmUp.iterations())
                .unweighting(maxWeightPb, selection.overweightShare())
                .freshOverweightShare(
                    OverweightCheck.measure(run, job, allocation, sampled, selection)),
            times);
      }
    }
  }

  /** Without events to write, the histograms are filled with all weighted candidates. */
  private static RunResult integrate(
      RunResources run,
      FarmJob job,
      WarmedUp warmUp,
      TrialAllocation allocation,
      Optional<Part> part)
      throws IOException {
    Sampled sampled =
        SamplingLoop.sample(
            run, job, warmUp, allocation.withAllWeights(Integer.MAX_VALUE), CandidateSink.NONE);
    if (part.isPresent()) {
      store(
          part.get(),
          run,
          new PartFile.Totals(0, 0, warmUp.trials(), run.timer().times(), sampled),
          Optional.empty());
    }
    return run.result(
        new ResultBuilder(sampled, EventOutput.none(run, sampled))
            .warmUp(warmUp.trials(), warmUp.iterations()),
        run.timer().times());
  }

  private static void store(
      Part part, RunResources run, PartFile.Totals totals, Optional<StoredEvents> events)
      throws IOException {
    PartFile.write(part.folder(), part.label(), run.physics(), totals, events);
  }
}
