package org.alphorn.launcher.validation;

import static org.alphorn.api.card.BadInputException.cannotStart;

import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A cross section from the paper or from another program: one row of {@code references.csv}.
 *
 * @param table the name of the card that the row starts from
 * @param settings assignments on top of that card, separated by semicolons
 * @param heldTo empty, or the source whose value for the same case counts in place of this one
 * @param note shown with the verdict, which it never changes
 */
record Reference(
    String table,
    String label,
    int jets,
    String settings,
    String source,
    double sigmaPb,
    double errorPb,
    String heldTo,
    String note) {
  private static final double STANDARD_DEVIATIONS = 3;

  /** ALPGEN uses a fit to CTEQ5L; other programs interpolate a coarse table. */
  private static final double ALPGEN_ALLOWANCE = 0.03;

  private static final double PEER_ALLOWANCE = 0.015;

  /** A reference with a larger relative error would let nearly any result pass. */
  private static final double MAX_REFERENCE_ERROR = 0.07;

  /** How far a result's error may exceed the precision that was asked for. */
  private static final double MAX_ERROR_RATIO = 1.5;

  /** Whether a result passes, and the words for the table. */
  record Verdict(boolean passes, String text) {}

  static List<Reference> read(Path file) {
    List<Reference> all;
    try (MappingIterator<Reference> rows =
        new CsvMapper()
            .readerFor(Reference.class)
            .with(CsvSchema.emptySchema().withHeader())
            .readValues(file.toFile())) {
      all = rows.readAll();
    } catch (IOException error) {
      throw cannotStart(
          "%s cannot be read (%s). Restore it from the release."
              .formatted(file, String.valueOf(error.getMessage()).lines().findFirst().orElse("")));
    }
    all.forEach(row -> row.standard(all));
    return all;
  }

  /** All that is set on top of the card. */
  List<String> assignments() {
    return List.of(
        (settings + ";jets=" + jets + ";events=0;precision=" + precision())
            .replaceFirst("^;", "")
            .split(";", -1));
  }

  /**
   * The folder of this row's run, which is named after the first of all rows with the same card.
   */
  String folder(List<Reference> all) {
    Reference first =
        all.stream()
            .filter(row -> row.table.equals(table) && row.assignments().equals(assignments()))
            .findFirst()
            .orElse(this);
    return String.join("-", table, first.label, String.valueOf(jets), first.source)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^a-z0-9]+", "-");
  }

  double pull(CrossSection result) {
    return (result.sigmaPb() - sigmaPb) / Math.hypot(result.errorPb(), errorPb);
  }

  Verdict judge(CrossSection result, List<Reference> all) {
    Reference standard = standard(all);
    if (!(result.errorPb() <= MAX_ERROR_RATIO * precision() * result.sigmaPb())) {
      return new Verdict(false, "FAILS: Alphorn's error is too large for a check");
    } else if (!(standard.errorPb <= MAX_REFERENCE_ERROR * standard.sigmaPb)) {
      return new Verdict(false, "FAILS: the reference's error is too large for a check");
    }
    boolean agrees = standard.agrees(result);
    return new Verdict(
        agrees,
        (agrees ? "agrees" : "DIFFERS")
            + (heldTo.isEmpty() ? "" : (agrees ? " with " : " from ") + heldTo)
            + (note.isEmpty() ? "" : "; " + note));
  }

  /** The row whose value a result must meet: this one, unless it is held to another. */
  private Reference standard(List<Reference> all) {
    if (heldTo.isEmpty()) {
      return this;
    }
    Optional<Reference> other =
        all.stream()
            .filter(row -> row.table.equals(table) && row.label.equals(label) && row.jets == jets)
            .filter(row -> row.source.equals(heldTo) && row.heldTo.isEmpty())
            .findFirst();
    return other
        .filter(found -> !note.isEmpty())
        .orElseThrow(
            () ->
                cannotStart(
                    "in references.csv, %s, %s with %d jets is held to \"%s\". That needs a note with the reason, and a row from that source for the same case."
                        .formatted(table, label, jets, heldTo)));
  }

  private boolean agrees(CrossSection result) {
    double allowance =
        source.equals("paper") || source.startsWith("ALPGEN") ? ALPGEN_ALLOWANCE : PEER_ALLOWANCE;
    return Math.abs(result.sigmaPb() - sigmaPb)
        <= STANDARD_DEVIATIONS * Math.hypot(result.errorPb(), errorPb) + allowance * sigmaPb;
  }

  private double precision() {
    return jets <= 3 ? 0.005 : 0.02;
  }

  /** What Alphorn finds for a row. */
  record CrossSection(double sigmaPb, double errorPb) {}
}
