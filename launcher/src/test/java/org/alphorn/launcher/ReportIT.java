package org.alphorn.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.alphorn.api.testing.Requirements;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run leaves to look at. */
class ReportIT {
  private static final String MARKUP = "</figcaption><img src=x onerror=alert(1)><b>p & q</b>";

  @TempDir static Path folder;
  private static Shell shell;

  @BeforeAll
  static void run() throws IOException {
    shell = new Shell(folder);
    Files.writeString(
        folder.resolve("card.yaml"),
        """
        process: wjet
        events: 2000
        variations: {scale: true}
        histograms:
          Jet-pt: {value: "pt(jet[1])", range: [20, 30, 50, 100], title: "%s"}
          empty: {value: "sqrt(-pt(jet[1]))", range: [0, 10]}
        """
            .formatted(MARKUP));
    shell.succeed("run @card.yaml --out @run --set seed=5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1400,900", "390,800"})
  void chromiumShowsItWithoutComplaintAndMarkupAsText(String window) throws Exception {
    Shell.Ending page = browse(folder.resolve("run/report.html"), window);

    assertThat(page.err()).doesNotContain("CONSOLE");
    assertThat(page.out())
        .contains(
            "<figcaption>&lt;/figcaption&gt;&lt;img src=x onerror=alert(1)&gt;&lt;b&gt;p &amp; q&lt;/b&gt;</figcaption>")
        .contains(
            "Convergence",
            "Weights",
            "Scale uncertainty",
            "q g → W+ q",
            "pT of jet 1",
            "No event lies in its range")
        .contains(
            "<td>seed</td><td>5</td><td>--set",
            "<td>2000</td><td>line 2",
            "<td>cteq5l</td><td>default")
        .doesNotContain("<img", "<script", "href=", "NaN");
  }

  @Test
  void thatCheckWouldSeeAnError() throws Exception {
    String page = Files.readString(folder.resolve("run/report.html"));
    Path broken =
        Files.writeString(folder.resolve("broken.html"), page.replaceFirst(" d='M", " d='MNaN"));
    assertThat(browse(broken, "800,600").err()).contains("CONSOLE");
  }

  @Test
  void theHistogramFilesHoldTheWrittenEvents() throws IOException {
    double sigma = shell.result("run").get("crossSectionPb").asDouble();
    long inBin =
        Files.readAllLines(folder.resolve("run/events-pythia.lhe")).stream()
            .map(line -> line.strip().split(" +", -1))
            .filter(row -> row.length == 13 && row[0].matches("21|-?[1-4]") && row[1].equals("1"))
            .mapToDouble(row -> Math.hypot(Double.parseDouble(row[6]), Double.parseDouble(row[7])))
            .filter(pt -> pt >= 30 && pt < 50)
            .count();
    Map<String, String> row =
        new CsvMapper()
            .readerForMapOf(String.class)
            .with(CsvSchema.emptySchema().withHeader())
            .<Map<String, String>>readValues(folder.resolve("run/histograms.csv").toFile())
            .readAll()
            .get(2);

    assertThat(row)
        .containsEntry("observable", MARKUP)
        .containsEntry("from", "30")
        .containsEntry("path", "/USER/Jet-pt");
    assertThat(Double.parseDouble(row.get("crossSectionPb")))
        .isCloseTo(sigma * (double) inBin / 2000, withinPercentage(1e-4));
    assertThat(Double.parseDouble(row.get("errorPb")))
        .isCloseTo(sigma * Math.sqrt((double) inBin) / 2000, withinPercentage(1e-4));
    assertThat(Double.parseDouble(row.get("scaleUpPb"))).isPositive();
    assertThat(folder.resolve("run/histograms.yoda"))
        .content(UTF_8)
        .startsWith("BEGIN YODA_HISTO1D_V2 /USER/Jet-pt\n")
        .contains("\n30\t50\t" + row.get("crossSectionPb") + "\t");
  }

  /** The document as Chromium has built it, and its log. */
  private static Shell.Ending browse(Path page, String window) throws Exception {
    Requirements.require(
        shell.start(Map.of(), List.of("sh", "-c", "command -v chromium")).status() == 0,
        "Chromium is not installed");
    List<String> command =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--enable-logging=stderr",
                "--user-data-dir=" + Files.createTempDirectory(folder, "profile"),
                "--window-size=" + window,
                "--dump-dom",
                page.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox"); // It does not start as root otherwise.
    }
    Shell.Ending ending = shell.start(Map.of(), command);
    assertThat(ending.status()).as(ending.err()).isZero();
    return ending;
  }
}
