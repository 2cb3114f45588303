package org.alphorn.launcher.validation;

import static org.alphorn.api.card.BadInputException.cannotStart;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.alphorn.api.card.BadInputException;
import org.alphorn.kernel.pdf.PdfLibrary;
import org.alphorn.launcher.card.UncheckedCard;
import org.alphorn.launcher.folder.RunFolder;
import org.alphorn.launcher.validation.Reference.CrossSection;
import org.alphorn.launcher.validation.Reference.Verdict;
import picocli.CommandLine.Option;

/** Runs the cards of the reference cross sections, and judges each result. */
public final class Validation {
  /** Runs a card into a folder. */
  public interface CardRunner {
    void run(UncheckedCard card, RunFolder folder) throws IOException;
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

  /**
   * Prints a Markdown table as the rows arrive, and returns the exit status.
   *
   * @param code the fingerprint of the code that the runner uses
   */
  public int run(Path cards, String code, CardRunner runner, PrintWriter report, PrintWriter err)
      throws IOException {
    List<Reference> all = Reference.read(cards.resolve("references.csv"));
    List<Reference> chosen = choose(all);
    report.println(
        "| Table | Case | Jets | Source | Reference/pb | Alphorn/pb | Ratio | Pull | Verdict |");
    report.println("|---|---|--:|---|--:|--:|--:|--:|---|");
    int passed = 0;
    int failed = 0;
    Set<String> cures = new LinkedHashSet<>();
    for (Reference row : chosen) {
      Path file = cards.resolve(row.table() + ".yaml");
      Supplier<UncheckedCard> card =
          () -> UncheckedCard.read(file).override("references.csv", row.assignments());
      UncheckedCard unchecked = card.get();
      List<String> inputs = new ArrayList<>(row.assignments());
      inputs.add(code);
      inputs.add(new YAMLMapper().readTree(file.toFile()).toString());
      try {
        inputs.addAll(pdfFingerprints(unchecked));
      } catch (BadInputException absent) {
        cures.add(String.valueOf(absent.getMessage()));
        print(row, " | | | NOT RUN: needs the PDF set " + pdf(unchecked).orElse(""), report);
        continue;
      }
      CrossSection result =
          new ValidationRun(out.resolve(row.folder(all)), Fingerprint.of(inputs), runner, err)
              .result(card);
      Verdict verdict = row.judge(result, all);
      passed += verdict.passes() ? 1 : 0;
      failed += verdict.passes() ? 0 : 1;
      print(
          row,
          String.format(
              Locale.ROOT,
              "%s | %.3f | %+.1f | %s",
              withError(result.sigmaPb(), result.errorPb()),
              result.sigmaPb() / row.sigmaPb(),
              row.pull(result),
              verdict.text()),
          report);
    }
    int notRun = chosen.size() - passed - failed;
    err.printf(Locale.ROOT, "Rows: %d agree, %d fail, %d not run.%n", passed, failed, notRun);
    cures.forEach(err::println);
    // A clone has no PDF tables, so rows that need one fail only if they were asked for by name.
    return failed > 0 || passed == 0 || (notRun > 0 && !tables.isEmpty()) ? 1 : 0;
  }

  private static Optional<String> pdf(UncheckedCard card) {
    return card.text(PdfLibrary.KEY);
  }

  /**
   * Returns the hashes of the files that a card's PDF set is read from. The built-in set has none.
   */
  private static List<String> pdfFingerprints(UncheckedCard card) throws IOException {
    List<String> fingerprints = new ArrayList<>();
    if (pdf(card).isPresent()) {
      var location =
          PdfLibrary.around(card.folder(), System.getenv()).find(pdf(card).get()).location();
      for (Path file : new TreeMap<>(location.files()).values()) {
        fingerprints.add(Fingerprint.ofFile(file));
      }
    }
    return fingerprints;
  }

  private static void print(Reference row, String outcome, PrintWriter report) {
    report.printf(
        Locale.ROOT,
        "| %s | %s | %d | %s | %s | %s |\n",
        row.table(),
        row.label(),
        row.jets(),
        row.source(),
        withError(row.sigmaPb(), row.errorPb()),
        outcome);
    report.flush();
  }

  private static String withError(double value, double error) {
    return String.format(Locale.ROOT, "%.4g +- %.2f%%", value, 100 * error / value);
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
    int min = Integer.parseInt(range.group(1));
    int max = range.group(2) == null ? min : Integer.parseInt(range.group(2));
    List<Reference> chosen =
        all.stream()
            .filter(
                row -> tables.isEmpty() || tables.stream().anyMatch(row.table()::equalsIgnoreCase))
            .filter(row -> row.jets() >= min && row.jets() <= max)
            .toList();
    if (chosen.isEmpty()) {
      throw cannotStart("No reference has " + jets + " jets in those tables. Widen --jets.");
    }
    return chosen;
  }
}
