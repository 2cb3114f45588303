package org.alphorn.kernel.pdf;

import static org.alphorn.kernel.pdf.PdfFilesTest.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.alphorn.kernel.testing.ToySet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PdfLibraryTest {
  @TempDir Path folder;

  @Test
  void aMemberIsFoundByNameFolderOrNumber() throws IOException {
    Path set = ToySet.write(folder.resolve("sets"));
    var library =
        PdfLibrary.around(folder, Map.of("LHAPDF_DATA_PATH", "/absent:" + set.getParent()));
    for (String name : List.of("Toy/2", "toy/2", set + "/2", "sets/Toy/2", "77002")) {
      PartonDensities member = library.find(name).read();
      assertThat(member.name()).isEqualTo("Toy/2");
      assertThat(member.lhapdfId()).isEqualTo(ToySet.FIRST_ID + 2);
      assertThat(member.grid().xf(21, 0.02, 100))
          .isCloseTo(ToySet.xf(2, 21, 0.02, 100), withinPercentage(0.05));
      assertThat(member.coupling().at(100))
          .isCloseTo(6 * Math.PI / (23 * Math.log(100 / 0.25)), withinPercentage(1e-4));
    }
  }

  @Test
  void aMissingSetSaysWhereItWasSoughtAndWhereItIsPublished() {
    var library =
        PdfLibrary.around(folder, Map.of("LHAPATH", "/one:/two::", "ALPHORN_PDF_PATH", "/tables"));
    assertRefused(
        library,
        "CT18LO",
        "CT18LO",
        folder + ", /tables, /one, /two.",
        "lhapdf.hepforge.org",
        "LHAPDF_DATA_PATH");
    assertRefused(library, "9", "cteq6l1.tbl", "/tables", "ALPHORN_PDF_PATH");
    assertRefused(library, "244", "MRSTMCal");
    assertRefused(library, "99", "ndns");
    assertRefused(library, "a\0b", "not found");
  }

  @Test
  void aGridThatIsCutAnywhereOrForeignIsRefused() throws IOException {
    Path member = ToySet.write(folder).resolve("Toy_0000.dat");
    String whole = Files.readString(member);
    var library = new PdfLibrary(List.of(folder));
    int afterFirstSubgrid = whole.indexOf("---", 100) + 4;
    for (int length :
        IntStream.concat(
                IntStream.of(0, afterFirstSubgrid),
                new SplittableRandom(1).ints(20, 0, whole.length() - 2))
            .toArray()) {
      Files.writeString(member, whole.substring(0, length));
      assertRefused(library, "Toy", "Toy_0000.dat", "cut short or damaged");
    }
    Files.writeString(folder.resolve("page.html"), "<html>404</html>");
    assertRefused(library, "page.html", "is not a CTEQ table");
    assertRefused(library, member.toString(), "name the folder");
  }

  @ParameterizedTest
  @CsvSource({
    "hessian, 68.268949, 10 13 9 14 12, 5, 1",
    "hessian, 90, 10 11.644854 8.355146, 1, 1",
    "symmhessian, 68.268949, 10 13 6, 5, 5",
    "replicas, 90, 10 8 10 12, 2, 2",
    "symmhessian+as, 68.268949, 10 13 14 6, 5, 5",
    "replicas, 68, 10, 0, 0",
    "unknown, 68, 10 12 9, 2, 1"
  })
  void membersCombineByTheirErrorType(
      String type, double level, String results, double up, double down) {
    PdfErrors.Band band = new PdfErrors(type, level).of(PdfText.numbers(results));
    assertThat(new double[] {band.up(), band.down()})
        .containsExactly(new double[] {up, down}, within(1e-5));
  }
}
