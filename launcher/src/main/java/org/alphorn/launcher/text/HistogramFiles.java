package org.alphorn.launcher.text;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.TextNode;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.alphorn.kernel.histogram.Histogram;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.launcher.card.Card;

/** Histograms as text. */
public final class HistogramFiles {
  private HistogramFiles() {}

  /** The cross section in each bin, with those below and above the range, and its uncertainties. */
  public static String csv(RunResult result) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(
                Stream.of("observable", "from", "to", "crossSectionPb", "errorPb", "path"),
                result.uncertainties().stream()
                    .flatMap(each -> Stream.of(each.source() + "UpPb", each.source() + "DownPb")))
            .toList());
    for (Histogram histogram : result.details().histograms()) {
      for (Histogram.Bin bin : histogram.bins()) {
        rows.add(
            Stream.concat(
                    Stream.of(
                        cell(histogram.title()),
                        edge(bin.from()),
                        edge(bin.to()),
                        real(bin.crossSectionPb()),
                        real(bin.errorPb()),
                        path(histogram)),
                    bin.bands().stream()
                        .flatMap(band -> Stream.of(real(band.up()), real(band.down()))))
                .toList());
      }
    }
    return new CsvMapper()
        .enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING)
        .writeValueAsString(rows);
  }

  /** Formats histograms as Histo1D objects that both YODA 1 and YODA 2 read, with weights in pb. */
  public static String yoda(List<Histogram> histograms) {
    var text = new StringBuilder();
    for (Histogram histogram : histograms) {
      List<Histogram.Bin> bins = histogram.bins();
      // YODA takes "BEGIN " or "END " anywhere in a line for a mark, so that space is escaped.
      String title =
          TextNode.valueOf(oneLine(histogram.title()))
              .toString()
              .replaceAll("(BEGIN|END) ", "$1\\\\x20");
      text.append(
              "BEGIN YODA_HISTO1D_V2 %s\nPath: %1$s\nTitle: %2$s\nType: Histo1D\nXLabel: %2$s\n---\n"
                  .formatted(path(histogram), title))
          .append(yodaRow("Total\tTotal", bins))
          .append(yodaRow("Underflow\tUnderflow", bins.subList(0, 1)))
          .append(yodaRow("Overflow\tOverflow", bins.subList(bins.size() - 1, bins.size())))
          .append("# xlow\txhigh\tsumw\tsumw2\tsumwx\tsumwx2\tnumEntries\n");
      histogram
          .inner()
          .forEach(
              bin -> text.append(yodaRow(edge(bin.from()) + "\t" + edge(bin.to()), List.of(bin))));
      text.append("END YODA_HISTO1D_V2\n\n");
    }
    return text.toString();
  }

  /**
   * Formats each histogram as a Topdrawer plot in pb per bin, with its rows between markers as in
   * ALPGEN's files.
   */
  public static String topdrawer(List<Histogram> histograms) {
    var text = new StringBuilder();
    int number = 0;
    for (Histogram histogram : histograms) {
      List<Histogram.Bin> bins = histogram.inner();
      text.append(
          String.format(
              Locale.ROOT,
              """
          SET ORDER X Y DY
          SET SCALE Y LOG
          SET LIMITS X %.5g %.5g
          TITLE BOTTOM '%s'
          TITLE LEFT 'pb/bin'
          ( BEGIN HIST= %d
          """,
              bins.get(0).from(),
              bins.get(bins.size() - 1).to(),
              oneLine(histogram.title()).replace("'", "''"),
              ++number));
      bins.stream()
          .filter(bin -> bin.crossSectionPb() > 0)
          .forEach(
              bin ->
                  text.append(
                      String.format(
                          Locale.ROOT,
                          " %13.6E %13.6E %13.6E\n",
                          (bin.from() + bin.to()) / 2,
                          bin.crossSectionPb(),
                          bin.errorPb())));
      text.append("( END HIST= ").append(number).append("\nHIST SOLID\nPLOT\nNEW PLOT\n");
    }
    return text.toString();
  }

  private static String yodaRow(String label, List<Histogram.Bin> bins) {
    return Stream.<ToDoubleFunction<Histogram.Bin>>of(
            Histogram.Bin::crossSectionPb,
            bin -> bin.errorPb() * bin.errorPb(),
            Histogram.Bin::firstMoment,
            Histogram.Bin::secondMoment,
            bin -> (double) bin.entries())
        .map(column -> real(bins.stream().mapToDouble(column).sum()))
        .collect(joining("\t", label + "\t", "\n"));
  }

  private static String path(Histogram histogram) {
    return (histogram.standard() ? "/ALPHORN/" : "/USER/") + histogram.name();
  }

  /**
   * A text that no spreadsheet runs as a formula, also where semicolons separate cells. An
   * apostrophe is a spreadsheet's mark for plain text.
   */
  private static String cell(String text) {
    return oneLine(text).replaceAll("(^|;)(?=[\\s\"]*[-+=@＝＋－＠])", "$1'");
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\v]+", " ");
  }

  private static String edge(double edge) {
    return Double.isFinite(edge)
        ? Card.spell(new BigDecimal(edge).round(MathContext.DECIMAL64).doubleValue())
        : String.valueOf(edge);
  }

  private static String real(double value) {
    return String.format(Locale.ROOT, "%.6e", value);
  }
}
