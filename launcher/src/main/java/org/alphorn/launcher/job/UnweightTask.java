package org.alphorn.launcher.job;

import static org.alphorn.api.card.BadInputException.cannotStart;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.alphorn.kernel.config.Goal;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.run.ExecutionContext;
import org.alphorn.kernel.run.UnweightStored;
import org.alphorn.kernel.store.WeightedFile;
import org.alphorn.launcher.folder.ResultFile;
import org.alphorn.launcher.folder.RunFolder;
import org.alphorn.launcher.folder.Step;
import org.alphorn.launcher.input.FileErrors;

/**
 * The command {@code unweight}.
 *
 * @param seed the seed of the stored events, from which the random choices of the unweighting
 *     follow too
 */
public record UnweightTask(Job job, UnweightStored stored, long seed, OptionalDouble maxWeightPb)
    implements Task {
  /** Checks what {@code generate} has left in a folder. */
  public static UnweightTask of(Job job, Path from, OptionalDouble maxWeightPb) {
    job.requireEvents(Step.UNWEIGHT);
    try {
      var file = new WeightedFile(from, Step.GENERATE.stem());
      var stored =
          new UnweightStored(
              job.generator(),
              job.weightIdentity(),
              file,
              ResultFile.versionsIn(from.resolve(Step.GENERATE.resultName())));
      return new UnweightTask(job, stored, file.description().seed(), maxWeightPb);
    } catch (IOException error) {
      throw cannotStart(
          FileErrors.describe(error)
              + ". Run alphorn generate first, or name its folder with --from.");
    }
  }

  @Override
  public Step step() {
    return Step.UNWEIGHT;
  }

  @Override
  public Map<String, String> values() {
    return job.valuesWith(Goal.SEED.key(), seed);
  }

  @Override
  public Optional<RunResult> perform(ExecutionContext context, RunFolder folder)
      throws IOException {
    RunResult result = stored.run(context, maxWeightPb, job.sink(folder, values()));
    if (maxWeightPb.isEmpty() && result.crossSectionPb() > 0 && result.events() < job.events()) {
      context
          .warnings()
          .accept(
              "The weighted events give only %d of the %d events asked for. Generate more, or raise maxOverweightShare."
                  .formatted(result.events(), job.events()));
    }
    return Optional.of(result);
  }
}
