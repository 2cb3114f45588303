package org.alphorn.launcher.folder;

import static org.alphorn.api.card.BadInputException.cannotStart;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.alphorn.kernel.store.PartFile;

/** Keeps a run from mixing its files with another's. */
final class EarlierResults {
  private EarlierResults() {}

  /**
   * Refuses a folder that holds results, except those of the steps that lead to this one.
   *
   * @return whether result.json is only a copy of such a step's result, and so may be replaced
   */
  static boolean requireNone(Path folder, Step step) throws IOException {
    Path result = folder.resolve(ResultFile.NAME);
    boolean follows = false;
    for (Step earlier : step.earlier()) {
      Path kept = folder.resolve(earlier.resultName());
      follows |= Files.exists(result) && Files.exists(kept) && Files.mismatch(result, kept) < 0;
    }
    String own =
        ",%s.json,%1$s.stat,%1$s.wgt,%1$s.grid?,%2$s.top,%2$s.csv,%2$s.yoda"
            .formatted(step.stem(), step.histogramStem());
    try (var found =
        Files.newDirectoryStream(
            folder,
            "{events-*,*.unw,"
                + PartFile.NAME
                + own
                + (follows ? "" : "," + ResultFile.NAME + "," + ResultFile.REPORT)
                + "}")) {
      var earlier = found.iterator();
      if (earlier.hasNext()) {
        throw cannotStart(
            "%s holds an earlier run's results (%s). Choose another --out, or move them away."
                .formatted(folder, earlier.next().getFileName()));
      }
    }
    return follows;
  }
}
