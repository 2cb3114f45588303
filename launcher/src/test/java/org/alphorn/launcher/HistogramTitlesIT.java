package org.alphorn.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A histogram's title stays text in each kind of file. */
class HistogramTitlesIT {
  private static final List<String> TITLES =
      List.of(
          "=1+1",
          " @SUM(A1)",
          "-eta",
          "+x;=1+1",
          "pT, \"hard\" - soft",
          "BEGIN of the LEGEND # a: b",
          "it's\nPLOT");

  @TempDir static Path folder;

  @BeforeAll
  static void integrate() throws IOException {
    var card =
        new StringBuilder("process: wjet\njets: 0\nprecision: 0.1\nwarmUp: {iterations: 1}\n");
    card.append("histograms:\n");
    for (int i = 0; i < TITLES.size(); i++) {
      card.append(
          "  h%d: {value: pt(lepton), range: [0, 100], bins: 1, title: %s}\n"
              .formatted(i, new ObjectMapper().writeValueAsString(TITLES.get(i))));
    }
    Files.writeString(folder.resolve("card.yaml"), card);
    new Shell(folder).succeed("integrate @card.yaml --threads 1 --out @run");
  }

  @Test
  void noCellOfTheCsvFileIsAFormula() throws IOException {
    List<String[]> rows =
        new CsvMapper()
            .enable(CsvParser.Feature.WRAP_AS_ARRAY)
            .readerFor(String[].class)
            .<String[]>readValues(file("csv"))
            .readAll();
    assertThat(
            rows.stream()
                .filter(row -> row[5].startsWith("/USER/"))
                .map(row -> row[0].replace("' ", "'"))
                .distinct())
        .containsExactlyInAnyOrder(
            "'=1+1",
            "'@SUM(A1)",
            "'-eta",
            "'+x;'=1+1",
            "pT, \"hard\" - soft",
            "BEGIN of the LEGEND # a: b",
            "it's PLOT");
  }

  /** YODA looks for its marks anywhere in a line, and reads the annotations as YAML. */
  @Test
  void yodaFindsOnlyItsOwnMarksAndTheWholeTitles() throws IOException {
    List<String> titles = new ArrayList<>();
    for (String line : file("yoda").lines().toList()) {
      if (line.contains("BEGIN ") || line.contains("END ")) {
        assertThat(line).matches("(BEGIN|END) YODA_HISTO1D_V2.*");
      } else if (line.startsWith("Title:")) {
        titles.add(new YAMLMapper().readTree(line).get("Title").asText().strip());
      }
    }
    assertThat(titles)
        .containsAll(TITLES.stream().map(title -> title.replace('\n', ' ').strip()).toList());
  }

  @Test
  void topdrawerGetsEachTitleAsOneString() throws IOException {
    List<String> lines = file("top").lines().toList();
    assertThat(lines).contains("TITLE BOTTOM 'it''s PLOT'");
    assertThat(
            IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).startsWith("TITLE BOTTOM"))
                .mapToObj(i -> lines.get(i) + lines.get(i + 1)))
        .hasSizeGreaterThan(TITLES.size())
        .allMatch(two -> two.matches("TITLE BOTTOM '([^']|'')*'TITLE LEFT 'pb/bin'"));
  }

  private static String file(String extension) throws IOException {
    try (var files = Files.newDirectoryStream(folder.resolve("run"), "*." + extension)) {
      return Files.readString(files.iterator().next());
    }
  }
}
