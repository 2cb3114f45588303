package org.alphorn.launcher.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.alphorn.api.card.BadInputException;
import org.alphorn.launcher.folder.ResultFile;
import org.alphorn.launcher.folder.RunFolder;
import org.alphorn.launcher.folder.SetResult;
import org.alphorn.launcher.folder.Step;
import org.alphorn.launcher.job.StopSignal;
import org.alphorn.launcher.job.Task;
import org.alphorn.launcher.job.TaskRunner;
import org.alphorn.launcher.report.Report;

/**
 * One command on one card: a task, or one for each multiplicity of a set. Every card and folder is
 * checked before the first task starts.
 *
 * @param tasks by the name of their subfolder, which is empty for a card without a range of jets
 */
public record SampleSetRun(Map<String, Task> tasks) {
  /** Added to a failure, to say what is kept and how to go on. */
  public static final class WorkKept extends Exception {
    WorkKept(Path folder) {
      super(
          "The work so far is kept. To go on, repeat the command with --out "
              + folder
              + " --resume.");
    }

    WorkKept() {
      super(
          "Nothing is kept, since the run had not reached its first checkpoint. Allow it more time.");
    }
  }

  static <T> SampleSetRun of(Map<String, T> samples, BiFunction<String, T, Task> prepare) {
    Map<String, Task> tasks = new LinkedHashMap<>();
    samples.forEach((name, sample) -> tasks.put(name, prepare.apply(name, sample)));
    return new SampleSetRun(tasks);
  }

  /** Performs the tasks in a folder, which by default is named after a card. */
  void perform(RunOptions options, Path card, PrintWriter out, PrintWriter err) throws IOException {
    Step step = tasks.values().iterator().next().step();
    List<RunFolder> folders = new ArrayList<>();
    try (var stopSignal = new StopSignal(options.limitSeconds)) {
      TaskRunner runner = options.runner(stopSignal, err);
      try (RunFolder top = options.claimFolder(card, step, err)) {
        try {
          for (String name : tasks.keySet()) {
            folders.add(
                name.isEmpty()
                    ? top
                    : RunFolder.claim(top.path().resolve(name), step, options.resume));
          }
          performAll(runner, folders, out);
          if (!tasks.containsKey("") && !top.wasFinished() && step != Step.WARM_UP) {
            var set = SetResult.of(tasks.keySet(), top, step);
            if (set.path("crossSectionPb").asDouble() == 0) {
              throw BadInputException.cannotStart(
                  "no trial point of any sample passes the cuts. Loosen them, or raise the beams' energy, and choose another --out.");
            }
            top.write(ResultFile.REPORT, Report.ofSet(set));
            ResultFile.write(set, top, step);
            top.publish().forEach(file -> out.println("Wrote " + file));
          }
        } catch (IOException | RuntimeException | Error failure) {
          boolean kept =
              folders.stream()
                  .anyMatch(
                      each ->
                          each.holdsWork() || Files.exists(each.path().resolve(step.resultName())));
          if (kept && !(failure instanceof BadInputException)) {
            failure.addSuppressed(new WorkKept(top.path()));
          } else if (failure instanceof StopSignal.Stopped) {
            failure.addSuppressed(new WorkKept());
          }
          throw failure;
        } finally {
          folders.forEach(RunFolder::close);
        }
      }
    }
  }

  private void performAll(TaskRunner runner, List<RunFolder> folders, PrintWriter out)
      throws IOException {
    Iterator<RunFolder> next = folders.iterator();
    for (var task : tasks.entrySet()) {
      RunFolder folder = next.next();
      String summary = runner.perform(task.getValue(), folder);
      out.print(task.getKey().isEmpty() ? summary : task.getKey() + "\n" + summary + "\n");
      out.flush();
      folder.close();
    }
  }
}
