package org.alphorn.kernel.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.testing.Requirements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The published files, against the values that their authors' programs and LHAPDF 6.5 give. */
class PdfFilesTest {
  private static final String NNPDF = "NNPDF31_lo_as_0130";

  /** The last columns of both reference files. */
  private static final int[] PARTONS = {21, 1, 2, 3, 4, 5, -1, -2};

  @TempDir Path folder;

  @Test
  void anLhapdfGridMatchesLhapdf() throws IOException {
    PartonDensities set = library().find(NNPDF).read();
    assertThat(set.lhapdfId()).isEqualTo(315_200);
    for (String[] row : rows("lhapdf-values.csv")) {
      double scale = Double.parseDouble(row[2]);
      assertThat(set.coupling().at(scale))
          .isCloseTo(Double.parseDouble(row[3]), withinPercentage(1e-7));
      for (int k = 0; k < PARTONS.length; k++) {
        assertThat(set.grid().xf(PARTONS[k], Double.parseDouble(row[1]), scale))
            .isCloseTo(Double.parseDouble(row[4 + k]), withinPercentage(1e-5));
      }
    }
  }

  /** The authors interpolate MRST99 linearly, CTEQ4 and 5 quadratically, and the rest cubically. */
  @Test
  void everyTableMatchesItsAuthorsReader() throws IOException {
    Map<String, PdfGrid> grids = new HashMap<>();
    for (String[] row : rows("table-values.csv")) {
      PdfGrid grid =
          grids.computeIfAbsent(
              row[1], file -> library().find(row[0].equals("5") ? file : row[0]).read().grid());
      double x = Double.parseDouble(row[2]);
      for (int k = 0; k < PARTONS.length; k++) {
        double expected = Double.parseDouble(row[4 + k]);
        double percent = row[1].startsWith("cor") ? 1.5 : row[1].matches("cteq[45].*") ? 1 : 0.1;
        // MRST's tables have five decimals.
        assertThat(grid.xf(PARTONS[k], x, Double.parseDouble(row[3])))
            .as(String.join(" ", row))
            .isCloseTo(
                expected,
                within(percent / 100 * Math.abs(expected) + (row[1].endsWith(".dat") ? 1e-5 : 0)));
      }
    }
    assertThat(grids).hasSize(15);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.1160",
    "4, 0.1180",
    "CTEQ6L, 0.1180",
    "10042, 0.1300",
    "cor01, 0.1175",
    "MRST01-1, 0.1190",
    "alf117.dat, 0.1170",
    "105, 0.1210",
    "mrstlo, 0.1300"
  })
  void eachSetHasItsOwnCoupling(String name, double atZ) {
    assertThat(library().find(name).read().coupling().at(91.188)).isCloseTo(atZ, within(6e-5));
  }

  @ParameterizedTest
  @CsvSource({
    "Extrapolator: continuation, 1e-10, 50, 8807.392558",
    "Extrapolator: continuation, 0.01, 3e5, 8.219042595",
    "Extrapolator: continuation, 0.9, 3e5, 1.639408075e-07",
    "Extrapolator: continuation, 1e-10, 3e5, 155700.8479",
    "Extrapolator: continuation, 0.01, 1.2, 2.143030551",
    "Extrapolator: continuation, 1e-10, 1.2, 13.41485551",
    "Interpolator: log, 0.013, 50, 6.842341268",
    "Interpolator: linear, 0.013, 50, 6.867131573",
    "Interpolator: cubic, 0.013, 50, 6.826241243"
  })
  void theOtherRulesOfAGridMatchLhapdf(String key, double x, double scale, double gluon)
      throws IOException {
    assertThat(nnpdfWith(key).grid().xf(21, x, scale)).isCloseTo(gluon, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "ipol, 0, 0.37863164, 0.28787593, 0.14954767, 0.095366165",
    "analytic, 1, 0.44147313, 0.32269914, 0.15611804, 0.097996142",
    "analytic, 2, 0.32411348, 0.24399578, 0.13311783, 0.087138879",
    "analytic, 4, 0.34118941, 0.254295, 0.1350568, 0.087887302",
    "ode, 1, 0.29234309, 0.2349597, 0.13388505, 0.090147848",
    "ode, 2, 0.33329833, 0.25284444, 0.13480289, 0.089421257",
    "ode, 3, 0.33891565, 0.25451452, 0.13484648, 0.089412059"
  })
  void everyKindOfCouplingMatchesLhapdf(
      String type, int loops, double a, double b, double c, double d) throws IOException {
    StrongCoupling coupling =
        nnpdfWith(
                "AlphaS_Type: %s\nAlphaS_OrderQCD: %d\nAlphaS_Lambda4: 0.29\nAlphaS_Lambda5: 0.21\nAlphaS_MZ: 0.118\nNumFlavors: 6"
                    .formatted(type, loops))
            .coupling();
    // LHAPDF rounds the coefficients, and interpolates its solution of the equation between few
    // knots: at 1.6 GeV and one loop that is 5e-4 of α_s from the closed form.
    double[] expected = {a, b, c, d};
    double[] scales = {1.6, 3, 40, 900};
    for (int i = type.equals("ode") ? 1 : 0; i < scales.length; i++) {
      assertThat(coupling.at(scales[i]))
          .isCloseTo(expected[i], withinPercentage(type.equals("ode") ? 5e-3 : 1e-3));
    }
  }

  @Test
  void errorMembersLieBesideTheCentralTable() throws IOException {
    Files.copy(table("cteq6m.tbl"), folder.resolve("cteq6m.tbl"));
    Files.copy(table("cteq6l.tbl"), folder.resolve("cteq6m107.tbl"));
    var here = new PdfLibrary(List.of(folder));
    for (String name :
        List.of("cteq6m/7", "cteq6m107", folder.resolve("cteq6m107.tbl").toString())) {
      PartonDensities member = here.find(name).read();
      assertThat(member.lhapdfId()).isEqualTo(10_007);
      assertThat(member.grid().fingerprint())
          .isEqualTo(library().find("8").read().grid().fingerprint());
    }
    assertRefused(here, "cteq6m/8", "cteq6m108.tbl is missing");
    assertRefused(here, "cteq6m/41", "0 to 40");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cteq4l.tbl", "alf119.dat"})
  void aTableSurvivesWindowsButNoCutAndNoOtherFormat(String name) throws IOException {
    String whole = Files.readString(table(name), ISO_8859_1).stripTrailing();
    var here = new PdfLibrary(List.of(folder));
    Files.writeString(folder.resolve(name), "\uFEFF" + whole.replace("\n", "\r\n"));
    assertThat(here.find(name).read().grid().fingerprint())
        .isEqualTo(library().find(name).read().grid().fingerprint());
    for (int length : new SplittableRandom(1).ints(15, 0, whole.length() - 20).toArray()) {
      Files.writeString(folder.resolve(name), whole.substring(0, length));
      assertRefused(here, name, "cut short or damaged");
    }
    Files.copy(
        table(name.endsWith("dat") ? "cteq6m.tbl" : "cor01.dat"),
        folder.resolve(name),
        StandardCopyOption.REPLACE_EXISTING);
    assertRefused(here, name, " is not a");
  }

  static void assertRefused(PdfLibrary library, String name, String... words) {
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> library.find(name).read())
        .withMessageContainingAll(words);
  }

  private PartonDensities nnpdfWith(String keys) throws IOException {
    Path set = Requirements.sharedFile("pdf/lhapdf/" + NNPDF);
    Path copy = Files.createDirectory(folder.resolve("S"));
    Files.copy(set.resolve(NNPDF + ".info"), copy.resolve("S.info"));
    Files.writeString(
        copy.resolve("S_0000.dat"),
        keys + "\n" + Files.readString(set.resolve(NNPDF + "_0000.dat")));
    return new PdfLibrary(List.of(folder)).find("S").read();
  }

  private static PdfLibrary library() {
    return new PdfLibrary(
        List.of(Requirements.sharedFile("pdf/tables"), Requirements.sharedFile("pdf/lhapdf")));
  }

  private static Path table(String name) {
    return Requirements.sharedFile("pdf/tables/" + name);
  }

  private static List<String[]> rows(String name) throws IOException {
    return Files.readAllLines(Requirements.sharedFile("pdf/" + name)).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }
}
