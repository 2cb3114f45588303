package org.alphorn.launcher;

import static org.alphorn.launcher.input.Faults.cannotStart;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.alphorn.api.card.BadInputException;
import org.alphorn.kernel.run.RunResult;
import org.alphorn.kernel.run.Site;
import org.alphorn.kernel.run.StepResult;
import org.alphorn.kernel.run.Unweighting;
import org.alphorn.kernel.run.Weighing;
import org.alphorn.launcher.input.FileTrouble;
import org.alphorn.launcher.output.Monitor;
import org.alphorn.launcher.output.ResultFile;
import org.alphorn.launcher.output.RunFolder;
import org.alphorn.launcher.output.Step;
import org.alphorn.launcher.report.HistogramFiles;
import org.alphorn.launcher.report.ProgressDisplay;
import org.alphorn.launcher.report.Statistics;
import org.alphorn.launcher.report.Summary;

/**
 * A step of a job, with all its inputs checked.
 *
 * @param values the settings that its files state
 */
record Task(Job job, Step step, Map<String, String> values, Work work) {
  /** Writes all files but the result. */
  interface Work {
    RunResult perform(Site site, RunFolder folder) throws IOException;
  }

  /** Any step but the unweighting. */
  static Task of(Job job, Step step) {
    if (step == Step.RUN) {
      return new Task(
          job,
          step,
          job.values(),
          (site, folder) -> job.generator().run(site, job.sink(folder, job.values())));
    } else if (step == Step.GENERATE) {
      requireEvents(job, step);
    }
    return new Task(
        job,
        step,
        job.values(),
        (site, folder) -> {
          try (var monitor = new Monitor(folder, step)) {
            var watched =
                new Site(site.threads(), site.scratchFolder(), site.progress().andThen(monitor));
            StepResult done =
                new Weighing(job.generator(), job.physics(), watched).run(folder, step.stem());
            folder.write(
                step.stem() + ".stat",
                Statistics.of(job.selection().process().name(), job.settingsTable(), done));
            return withHistograms(done, step, folder);
          }
        });
  }

  /** The unweighting of what was generated in a folder. */
  static Task unweighting(Job job, Path from, OptionalDouble maxWeightPb, PrintWriter err) {
    requireEvents(job, Step.UNWEIGHT);
    Unweighting stored;
    try {
      stored = new Unweighting(job.generator(), job.physics(), from, Step.GENERATE.stem());
    } catch (IOException trouble) {
      throw cannotStart(
          FileTrouble.describe(trouble)
              + ". Run alphorn generate first, or name its folder with --from.");
    }
    Map<String, String> values = new LinkedHashMap<>(job.values());
    values.put("seed", Long.toString(stored.seed()));
    return new Task(
        job,
        Step.UNWEIGHT,
        values,
        (site, folder) -> {
          StepResult done = stored.run(site, maxWeightPb, job.sink(folder, values));
          if (maxWeightPb.isEmpty() && done.result().events() < job.generator().events()) {
            err.println(
                "Warning: the weighted events give only %d of the %d events asked for. Generate more, or raise maxOverweightShare."
                    .formatted(done.result().events(), job.generator().events()));
          }
          return withHistograms(done, Step.UNWEIGHT, folder);
        });
  }

  /** Does the work, publishes the files, and hands on the summary. */
  RunResult perform(int threads, RunFolder folder, PrintWriter err, Consumer<String> summary)
      throws IOException {
    err.println(job.outline() + ", on " + threads + (threads == 1 ? " thread." : " threads."));
    RunResult result;
    // Java cannot tell whether standard error is a terminal, so the start script does.
    try (var progress =
        new ProgressDisplay(err, Boolean.getBoolean("alphorn.terminal"), System::nanoTime)) {
      result = work.perform(new Site(threads, folder.scratch(), progress), folder);
    } catch (BadInputException refused) {
      throw step == Step.UNWEIGHT ? refused : job.card().locate(refused);
    }
    String process = job.selection().process().name();
    new ResultFile(process, result, threads, job.versions(), values).writeTo(folder, step);
    summary.accept(Summary.of(process, result, folder.publish()));
    return result;
  }

  private static RunResult withHistograms(StepResult done, Step step, RunFolder folder)
      throws IOException {
    folder.write(step.stem() + ".csv", HistogramFiles.csv(done.histograms()));
    folder.write(step.stem() + ".top", HistogramFiles.topdrawer(done.histograms()));
    return done.result();
  }

  private static void requireEvents(Job job, Step step) {
    if (job.generator().events() == 0) {
      throw job.card()
          .locate(
              new BadInputException(
                  "events",
                  "events is 0, but "
                      + step.stem()
                      + " needs the number of unweighted events wanted. Raise it."));
    }
  }
}
