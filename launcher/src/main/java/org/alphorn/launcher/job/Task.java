package org.alphorn.launcher.job;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.run.ExecutionContext;
import org.alphorn.launcher.folder.RunFolder;
import org.alphorn.launcher.folder.Step;

/** One command on one sample, with all its inputs checked. A {@link TaskRunner} performs it. */
public sealed interface Task permits RunTask, WarmUpTask, WeightedTask, UnweightTask, MergeTask {
  Job job();

  Step step();

  /** Returns the settings that the task's files state. */
  default Map<String, String> values() {
    return job().values();
  }

  /** Writes all files but the report and the result, and returns the result if there is one. */
  Optional<RunResult> perform(ExecutionContext context, RunFolder folder) throws IOException;
}
