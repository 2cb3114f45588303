package org.alphorn.launcher;

import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * A published cross section: one row of {@code references.csv}.
 *
 * @param table names the card that it starts from
 * @param settings assignments on top of that card, separated by semicolons
 * @param note the cause, if it is known not to follow from its settings
 */
record Reference(
    String table,
    String label,
    int jets,
    String settings,
    String source,
    double sigmaPb,
    double errorPb,
    String note) {

  private static final double STANDARD_DEVIATIONS = 3;

  /** ALPGEN used a fit to CTEQ5L; other programs interpolate its coarse table. */
  private static final double PAPER_ALLOWANCE = 0.03;

  private static final double PEER_ALLOWANCE = 0.015;

  static List<Reference> read(Path file) throws IOException {
    try (MappingIterator<Reference> rows =
        new CsvMapper()
            .readerFor(Reference.class)
            .with(CsvSchema.emptySchema().withHeader())
            .readValues(file.toFile())) {
      return rows.readAll();
    }
  }

  /**
   * All that is set on top of the card. The precision keeps a large error from buying agreement.
   */
  List<String> assignments() {
    String precision = jets <= 3 ? "0.005" : "0.02";
    return List.of(
        (settings + ";jets=" + jets + ";events=0;precision=" + precision)
            .replaceFirst("^;", "")
            .split(";", -1));
  }

  /** The name of the folder that holds its run. */
  String folder() {
    return String.join("-", table, label, String.valueOf(jets), source)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^a-z0-9]+", "-");
  }

  double pull(double value, double error) {
    return (value - sigmaPb) / Math.hypot(error, errorPb);
  }

  boolean agrees(double value, double error) {
    double allowance = source.equals("paper") ? PAPER_ALLOWANCE : PEER_ALLOWANCE;
    return Math.abs(value - sigmaPb)
        <= STANDARD_DEVIATIONS * Math.hypot(error, errorPb) + allowance * sigmaPb;
  }
}
