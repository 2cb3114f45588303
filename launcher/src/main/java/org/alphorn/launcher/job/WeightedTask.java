package org.alphorn.launcher.job;

import java.io.IOException;
import java.util.Optional;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.result.StepResult;
import org.alphorn.kernel.run.ExecutionContext;
import org.alphorn.kernel.run.GenerateWeighted;
import org.alphorn.launcher.folder.Monitor;
import org.alphorn.launcher.folder.RunFolder;
import org.alphorn.launcher.folder.Step;
import org.alphorn.launcher.text.Statistics;

/** The command {@code integrate} or {@code generate}. */
public record WeightedTask(Job job, Step step) implements Task {
  public WeightedTask {
    if (step == Step.GENERATE) {
      job.requireEvents(step);
    }
  }

  @Override
  public Optional<RunResult> perform(ExecutionContext context, RunFolder folder)
      throws IOException {
    try (var monitor = new Monitor(folder, step)) {
      StepResult done =
          GenerateWeighted.run(
              job.generator(),
              context.watchedBy(monitor),
              job.weightIdentity(),
              folder,
              step.stem());
      folder.write(
          step.stem() + ".stat",
          Statistics.of(job.chosen().process().name(), job.settingsTable(), done));
      return Optional.of(done.result());
    }
  }
}
