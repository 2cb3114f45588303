package org.alphorn.launcher.job;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.launcher.card.Card;
import org.alphorn.launcher.folder.ResultFile;
import org.alphorn.launcher.folder.RunFolder;
import org.alphorn.launcher.folder.Step;
import org.alphorn.launcher.report.Report;
import org.alphorn.launcher.text.HistogramFiles;

/**
 * Writes the last files of a finished task: the histograms, the report, and last of all the result.
 */
record ResultWriter(Task task, RunResult result, List<String> warnings, int threads) {
  void writeTo(RunFolder folder) throws IOException {
    Job job = task.job();
    Step step = task.step();
    Map<String, String> values = task.values();
    folder.write(step.histogramStem() + ".csv", HistogramFiles.csv(result));
    folder.write(
        step.histogramStem() + ".yoda", HistogramFiles.yoda(result.details().histograms()));
    if (step.histogramStem().equals(step.stem())) {
      folder.write(step.stem() + ".top", HistogramFiles.topdrawer(result.details().histograms()));
    }
    List<Card.Resolved> settings =
        job.resolved().stream()
            .map(
                each ->
                    values.getOrDefault(each.key(), "").equals(each.value())
                        ? each
                        : new Card.Resolved(
                            each.key(), values.getOrDefault(each.key(), ""), "the stored events"))
            .toList();
    folder.write(
        ResultFile.REPORT,
        new Report(
                job.setup(values), job.chosen().process().description(), settings, result, warnings)
            .html());
    new ResultFile(
            job.chosen().process().name(),
            result,
            warnings,
            threads,
            job.versions(),
            values,
            TaskIdentity.of(task))
        .writeTo(folder, step);
  }
}
