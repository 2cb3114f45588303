package org.alphorn.kernel.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.testing.Requirements;
import org.alphorn.kernel.testing.ToySet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** These files have no checksum, so no reader can notice one digit in the place of another. */
class DamagedPdfTest {
  enum Damage {
    CUT,
    BYTES,
    LINE_LOST,
    LINE_DOUBLED
  }

  @BeforeProperty
  void requireTheFiles() {
    Requirements.sharedFile("pdf");
  }

  @Property(seed = "1", tries = 60)
  void aDamagedFileGivesTheSameDensitiesOrAClearError(
      @ForAll @IntRange(max = 3) int which, @ForAll Damage damage, @ForAll long seed)
      throws IOException {
    Path folder = Files.createTempDirectory("pdf");
    String lhapdf = "NNPDF31_lo_as_0130";
    String name = List.of("cteq4m.tbl", "lo2002.dat", "Toy", lhapdf).get(which);
    Path file =
        switch (which) {
          case 0, 1 ->
              Files.copy(Requirements.sharedFile("pdf/tables/" + name), folder.resolve(name));
          case 2 -> ToySet.write(folder).resolve("Toy_0000.dat");
          default -> {
            Path set = Requirements.sharedFile("pdf/lhapdf/" + lhapdf).toAbsolutePath();
            Files.createSymbolicLink(
                Files.createDirectory(folder.resolve(lhapdf)).resolve(lhapdf + "_0000.dat"),
                set.resolve(lhapdf + "_0000.dat"));
            yield Files.copy(
                set.resolve(lhapdf + ".info"), folder.resolve(lhapdf).resolve(lhapdf + ".info"));
          }
        };
    var library = new PdfLibrary(List.of(folder));
    PartonDensities whole = library.find(name).read();
    String text = Files.readString(file, ISO_8859_1);
    Files.delete(file);
    Files.writeString(
        file, damaged(text, damage, new SplittableRandom(seed).nextInt(text.length())), ISO_8859_1);
    try {
      PartonDensities read = library.find(name).read();
      assertThat(read.grid().fingerprint()).isEqualTo(whole.grid().fingerprint());
      assertThat(read.coupling().at(50)).isEqualTo(whole.coupling().at(50));
    } catch (BadInputException refused) {
      assertThat(refused).hasMessageContaining(name);
    } finally {
      try (var files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(each -> each.toFile().delete());
      }
    }
  }

  @Test
  void aGridPastTheLimitsIsRefusedBeforeItIsBuilt(@TempDir Path folder) throws IOException {
    Path member = ToySet.write(folder).resolve("Toy_0000.dat");
    Files.writeString(
        member, "---\n" + "1 ".repeat(1000) + "\n" + "1 ".repeat(1000) + "\n21\n0\n---\n");
    PdfFilesTest.assertRefused(new PdfLibrary(List.of(folder)), "Toy", "more than 250000 knots");
    Files.write(member, new byte[33 << 20]);
    PdfFilesTest.assertRefused(new PdfLibrary(List.of(folder)), "Toy", "larger than 32 MiB");
  }

  private static String damaged(String text, Damage damage, int place) {
    int start = text.lastIndexOf('\n', place) + 1;
    int end = text.indexOf('\n', start) + 1;
    return switch (damage) {
      case CUT -> text.substring(0, place);
      case BYTES -> text.substring(0, place) + "\0\u00FFx" + text.substring(place);
      case LINE_LOST -> text.substring(0, start) + text.substring(end);
      case LINE_DOUBLED -> text.substring(0, end) + text.substring(start);
    };
  }
}
