package org.alphorn.launcher.job;

import static org.alphorn.api.card.BadInputException.cannotStart;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.run.ExecutionContext;
import org.alphorn.kernel.run.MergeParts;
import org.alphorn.kernel.store.PartFile;
import org.alphorn.kernel.store.PartLabel;
import org.alphorn.launcher.card.UncheckedCard;
import org.alphorn.launcher.folder.ResultFile;
import org.alphorn.launcher.folder.RunFolder;
import org.alphorn.launcher.folder.Step;
import org.alphorn.launcher.input.FileErrors;

/** The command {@code merge}. */
public record MergeTask(Job job, MergeParts parts) implements Task {
  /** Checks the parts in some folders, with the card that the first one holds. */
  public static MergeTask of(List<Path> folders, Function<UncheckedCard, Job> prepare) {
    try {
      PartLabel label = new PartFile(folders.get(0)).label();
      var first = new StoredRuns();
      first.add(label.identity());
      Job job =
          prepare.apply(
              first
                  .applyTo(
                      new UncheckedCard(
                          "the card of " + folders.get(0), Path.of(label.cardFolder())))
                  .fill("stored", label.assignments()));
      return new MergeTask(
          job,
          new MergeParts(
              job.generator(),
              job.identity(Map.of()),
              label.job().count(),
              folders,
              folder -> ResultFile.versionsIn(folder.resolve(ResultFile.NAME))));
    } catch (IOException error) {
      throw cannotStart("a part cannot be read: " + FileErrors.describe(error) + ".");
    }
  }

  @Override
  public Step step() {
    return Step.MERGE;
  }

  @Override
  public Optional<RunResult> perform(ExecutionContext context, RunFolder folder)
      throws IOException {
    return Optional.of(parts.run(context, job.sink(folder, values())));
  }
}
