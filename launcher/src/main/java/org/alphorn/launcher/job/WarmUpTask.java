package org.alphorn.launcher.job;

import java.io.IOException;
import java.util.Optional;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.run.ExecutionContext;
import org.alphorn.kernel.run.WarmUpLoop;
import org.alphorn.launcher.folder.RunFolder;
import org.alphorn.launcher.folder.Step;

/** The command {@code warm-up}. */
public record WarmUpTask(Job job) implements Task {
  @Override
  public Step step() {
    return Step.WARM_UP;
  }

  @Override
  public Optional<RunResult> perform(ExecutionContext context, RunFolder folder)
      throws IOException {
    WarmUpLoop.runAlone(
        job.generator(), context, job.weightIdentity(), folder.create(step().resultName()));
    return Optional.empty();
  }
}
