package org.alphorn.kernel.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.testing.Requirements;
import org.alphorn.kernel.testing.ToySet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** These files have no checksum, so no reader can notice one digit in the place of another. */
class DamagedPdfTest {
  enum Damage {
    CUT,
    BYTES,
    LINE_LOST,
    LINE_DOUBLED
  }

  @ParameterizedTest
  @ValueSource(strings = {"cteq4m.tbl", "lo2002.dat", "Toy", "NNPDF31_lo_as_0130"})
  void aDamagedFileGivesTheSameDensitiesOrAClearError(String name, @TempDir Path folder)
      throws IOException {
    Path file = install(name, folder);
    var library = new PdfLibrary(List.of(folder));
    PartonDensities whole = library.find(name).read();
    String text = Files.readString(file, ISO_8859_1);
    var random = new SplittableRandom(1);
    for (int trial = 0; trial < 16; trial++) {
      Damage damage = Damage.values()[trial % Damage.values().length];
      Files.delete(file);
      Files.writeString(file, damaged(text, damage, random.nextInt(text.length())), ISO_8859_1);
      try {
        PartonDensities read = library.find(name).read();
        assertThat(read.grid().fingerprint()).isEqualTo(whole.grid().fingerprint());
        assertThat(read.coupling().at(50)).isEqualTo(whole.coupling().at(50));
      } catch (BadInputException refused) {
        assertThat(refused).hasMessageContaining(name);
      }
    }
  }

  /** Puts a set into a folder, and returns the file to damage. */
  private static Path install(String name, Path folder) throws IOException {
    if (name.equals("Toy")) {
      return ToySet.write(folder).resolve("Toy_0000.dat");
    } else if (name.contains(".")) {
      return Files.copy(Requirements.sharedFile("pdf/tables/" + name), folder.resolve(name));
    }
    Path set = Requirements.sharedFile("pdf/lhapdf/" + name);
    Path copy = Files.createDirectory(folder.resolve(name));
    Files.copy(set.resolve(name + "_0000.dat"), copy.resolve(name + "_0000.dat"));
    return Files.copy(set.resolve(name + ".info"), copy.resolve(name + ".info"));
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
