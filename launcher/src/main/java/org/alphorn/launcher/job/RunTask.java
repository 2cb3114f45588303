package org.alphorn.launcher.job;

import static org.alphorn.api.card.BadInputException.cannotStart;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.alphorn.kernel.config.FarmJob;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.run.ExecutionContext;
import org.alphorn.kernel.run.GenerateEvents;
import org.alphorn.kernel.store.PartLabel;
import org.alphorn.launcher.folder.RunFolder;
import org.alphorn.launcher.folder.Step;

/**
 * The command {@code run}.
 *
 * @param part present if the run is one job of a batch farm
 */
public record RunTask(Job job, Optional<PartLabel> part) implements Task {
  /** The flag that names a part, which also stands among the part's values. */
  public static final String PART = "--job";

  /** Makes the task of a whole sample, or of one job of a farm. */
  public static RunTask of(Job job, Optional<FarmJob> part) {
    return new RunTask(job, part.map(each -> label(job, each)));
  }

  @Override
  public Step step() {
    return Step.RUN;
  }

  @Override
  public Map<String, String> values() {
    return part.map(label -> job.valuesWith(PART, label.job())).orElseGet(job::values);
  }

  @Override
  public Optional<RunResult> perform(ExecutionContext context, RunFolder folder)
      throws IOException {
    return Optional.of(
        GenerateEvents.run(
            job.generator(),
            context,
            job.sink(folder, values()),
            part.map(label -> new GenerateEvents.Part(label, folder))));
  }

  private static PartLabel label(Job job, FarmJob part) {
    if (job.events() > 0 && job.events() < part.count()) {
      throw cannotStart(
          "--job divides %d events into %d parts. Ask for more events or fewer parts."
              .formatted(job.events(), part.count()));
    }
    return new PartLabel(
        part,
        job.identity(Map.of()),
        job.card().assignments(job.chosen().keys().settings()),
        job.cardFolder().toAbsolutePath().toString());
  }
}
