package org.alphorn.launcher;

import static org.alphorn.api.card.BadInputException.cannotStart;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.alphorn.launcher.card.Draft;
import org.alphorn.launcher.job.Runner;
import org.alphorn.launcher.output.ResultFile;
import org.alphorn.launcher.output.RunFolder;
import org.alphorn.launcher.output.Step;
import picocli.CommandLine.Option;

/** Runs the published cross sections' cards and compares. A row that is done is not run again. */
final class Validation {
  /** Runs a card into a folder. */
  interface Runner {
    void run(Draft card, RunFolder folder) throws IOException;
  }

  @Option(names = "--table", paramLabel = "NAME", description = "Only this table. Repeatable.")
  List<String> tables = new ArrayList<>();

  @Option(names = "--jets", paramLabel = "N|N..M", description = "Only these numbers of jets.")
  String jets = "0..99";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Where the runs are kept, so that a later call goes on. Default: runs/validation.")
  Path out = Path.of("runs", "validation");

  /** Prints a Markdown table as the rows arrive, and returns how many disagree without a cause. */
  int run(Path cards, Runner runner, PrintWriter report) throws IOException {
    List<Reference> chosen = choose(Reference.read(cards.resolve("references.csv")));
    report.println(
        "| Table | Case | Jets | Source | Reference/pb | Alphorn/pb | Ratio | Pull | Verdict |");
    report.println("|---|---|--:|---|--:|--:|--:|--:|---|");
    int unexplained = 0;
    for (Reference reference : chosen) {
      Path folder = out.resolve(reference.folder());
      Path file = folder.resolve(ResultFile.NAME);
      if (!Files.exists(file)) {
        Draft card = Draft.read(cards.resolve(reference.table() + ".yaml"));
        try (RunFolder claimed = RunFolder.claim(folder, Step.RUN, true)) {
          runner.run(card.override("references.csv", reference.assignments()), claimed);
        }
      }
      JsonNode result = new ObjectMapper().readTree(file.toFile());
      double value = result.path("crossSectionPb").asDouble();
      double error = result.path("errorPb").asDouble();
      boolean agrees = reference.agrees(value, error);
      unexplained += agrees || !reference.note().isEmpty() ? 0 : 1;
      report.printf(
          Locale.ROOT,
          "| %s | %s | %d | %s | %.4g +- %.2f%% | %.4g +- %.2f%% | %.3f | %+.1f | %s |\n",
          reference.table(),
          reference.label(),
          reference.jets(),
          reference.source(),
          reference.sigmaPb(),
          100 * reference.errorPb() / reference.sigmaPb(),
          value,
          100 * error / value,
          value / reference.sigmaPb(),
          reference.pull(value, error),
          agrees
              ? "agrees"
              : reference.note().isEmpty() ? "DIFFERS" : "differs: " + reference.note());
      report.flush();
    }
    return unexplained;
  }

  private List<Reference> choose(List<Reference> all) {
    List<String> known = all.stream().map(Reference::table).distinct().toList();
    for (String table : tables) {
      if (known.stream().noneMatch(table::equalsIgnoreCase)) {
        throw cannotStart(
            "There is no table \"" + table + "\". Choose from " + String.join(", ", known) + ".");
      }
    }
    var range = Pattern.compile("(\\d\\d?)(?:\\.\\.(\\d\\d?))?").matcher(jets);
    if (!range.matches()) {
      throw cannotStart("--jets is \"" + jets + "\". Give a number, or a range such as 0..3.");
    }
    int least = Integer.parseInt(range.group(1));
    int most = range.group(2) == null ? least : Integer.parseInt(range.group(2));
    List<Reference> chosen =
        all.stream()
            .filter(
                row -> tables.isEmpty() || tables.stream().anyMatch(row.table()::equalsIgnoreCase))
            .filter(row -> row.jets() >= least && row.jets() <= most)
            .toList();
    if (chosen.isEmpty()) {
      throw cannotStart("No reference has " + jets + " jets in those tables. Widen --jets.");
    }
    return chosen;
  }
}
