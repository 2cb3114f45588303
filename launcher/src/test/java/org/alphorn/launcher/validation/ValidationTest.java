package org.alphorn.launcher.validation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.alphorn.api.card.BadInputException;
import org.alphorn.launcher.folder.ResultFile;
import org.alphorn.launcher.validation.Reference.CrossSection;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The verdicts and the stored runs of {@code validate}, with a runner that finds what it is told.
 */
class ValidationTest {
  private static final String PAPER = "toy,LHC,1,,paper,100,0.4,,";
  private static final String HELD = "toy,LHC,1,,paper,70,0.4,Sherpa,a misprint";
  private static final String SHERPA = "toy,LHC,1,,Sherpa,100,0.4,,";

  @TempDir Path folder;
  private final Validation validation = new Validation();
  private StringWriter screen = new StringWriter();
  private CrossSection found = new CrossSection(100, 0.3);
  private String code = "code";
  private int runs;

  @BeforeEach
  void writeCard() throws IOException {
    Files.writeString(folder.resolve("toy.yaml"), "process: toy\n");
    validation.out = folder.resolve("runs");
  }

  /** Three combined standard deviations are 1.5 here. */
  @ParameterizedTest
  @CsvSource({
    "paper, 104.4, 0",
    "paper, 104.6, 1",
    "paper, 95.6, 0",
    "paper, 95.4, 1",
    "ALPGEN 2.14, 104.4, 0",
    "Sherpa, 102.9, 0",
    "Sherpa, 103.1, 1"
  })
  void theBandIsThreeDeviationsPlusTheAllowance(String source, double sigma, int status)
      throws IOException {
    found = new CrossSection(sigma, 0.3);
    assertThat(validate(PAPER.replace("paper", source))).isEqualTo(status);
  }

  @Test
  void aNoteExcusesNothing() throws IOException {
    assertThat(validate("toy,LHC,1,,paper,70,0.4,,a misprint")).isOne();
    assertThat(screen.toString()).contains("DIFFERS; a misprint");
  }

  @Test
  void aHeldRowMustMeetTheOtherValue() throws IOException {
    assertThat(validate(HELD, SHERPA)).isZero();
    assertThat(screen.toString()).contains("agrees with Sherpa; a misprint");

    found = new CrossSection(70, 0.3);
    code = "code that meets the misprint";
    assertThat(validate(HELD, SHERPA)).isOne();
    assertThat(screen.toString()).contains("DIFFERS from Sherpa", "0 agree, 2 fail");
  }

  @Test
  void aHeldRowNeedsItsOtherValueAndAReason() {
    assertThatThrownBy(() -> validate(HELD, SHERPA.replace("LHC", "Tevatron")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("is held to \"Sherpa\"");
    assertThatThrownBy(() -> validate(HELD.replace("a misprint", ""), SHERPA))
        .isInstanceOf(BadInputException.class);
    assertThat(runs).isZero();
  }

  @ParameterizedTest
  @CsvSource({"0.4, 5, Alphorn's", "0.4, NaN, Alphorn's", "20, 0.3, the reference's"})
  void aLargeErrorBuysNoAgreement(String theirs, double ours, String whose) throws IOException {
    found = new CrossSection(100, ours);
    assertThat(validate(PAPER.replace("0.4", theirs))).isOne();
    assertThat(screen.toString()).contains("FAILS: " + whose + " error is too large");
  }

  @Test
  void aStoredRunServesNewReferencesAndComments() throws IOException {
    validate(PAPER);
    Files.writeString(folder.resolve("toy.yaml"), "# A comment.\nprocess: toy\n");
    assertThat(validate(HELD, SHERPA)).isZero();
    assertThat(runs).isOne();
  }

  @Test
  void aStoredRunOfOtherCodeCardOrSettingsIsRepeated() throws IOException {
    validate(PAPER);
    code = "other code";
    validate(PAPER);
    assertThat(runs).isEqualTo(2);
    Files.writeString(folder.resolve("toy.yaml"), "process: toy\nseed: 2\n");
    validate(PAPER);
    assertThat(runs).isEqualTo(3);
    validate("toy,LHC,1,seed=3,paper,100,0.4,,");
    assertThat(runs).isEqualTo(4);
    assertThat(screen.toString()).contains("is of other code or cards");
  }

  @Test
  void aRowWithoutItsPdfFailsOnlyIfItsTableWasAskedFor() throws IOException {
    String needy = "toy,Tevatron,1,pdf=no-such-set,paper,100,0.4,,";
    assertThat(validate(PAPER, needy)).isZero();
    assertThat(screen.toString()).contains("NOT RUN", "1 agree, 0 fail, 1 not run");
    validation.tables.add("toy");
    assertThat(validate(PAPER, needy)).isOne();
  }

  @Test
  void theCodeIsKnownByItsClassesAndNotByItsBuild() throws IOException {
    String first = ofJar("first", 0, Map.of("A.class", "a", "META-INF/MANIFEST.MF", "Monday"));
    assertThat(ofJar("again", 1, Map.of("A.class", "a", "META-INF/MANIFEST.MF", "Tuesday")))
        .isEqualTo(first);
    assertThat(ofJar("changed", 0, Map.of("A.class", "b", "META-INF/MANIFEST.MF", "Monday")))
        .isNotEqualTo(first);
  }

  @Test
  void noBundledRowPassesAResultThatIsFarOff() {
    List<Reference> all = Reference.read(Path.of("..", "configs", "paper", "references.csv"));
    assertThat(all).hasSizeGreaterThan(216);
    for (Reference row : all) {
      if (row.heldTo().isEmpty()) {
        double sigma = row.sigmaPb();
        assertThat(row.judge(new CrossSection(sigma, 0), all).passes()).as("%s", row).isTrue();
        assertThat(row.judge(new CrossSection(1.25 * sigma, 0), all).passes())
            .as("%s", row)
            .isFalse();
      }
    }
  }

  private int validate(String... rows) throws IOException {
    Files.writeString(
        folder.resolve("references.csv"),
        "table,label,jets,settings,source,sigmaPb,errorPb,heldTo,note\n" + String.join("\n", rows));
    screen = new StringWriter();
    var printer = new PrintWriter(screen);
    return validation.run(
        folder,
        code,
        (card, run) -> {
          runs++;
          String result =
              "{\"crossSectionPb\": %s, \"errorPb\": \"%s\"}"
                  .formatted(found.sigmaPb(), found.errorPb());
          run.create(ResultFile.NAME).write(result.getBytes(UTF_8));
          run.publish();
        },
        printer,
        printer);
  }

  private String ofJar(String name, int day, Map<String, String> files) throws IOException {
    Path jar = folder.resolve(name + ".jar");
    try (var zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (var file : files.entrySet()) {
        var entry = new ZipEntry(file.getKey());
        zip.putNextEntry(entry.setLastModifiedTime(FileTime.fromMillis(day * 86_400_000L)));
        zip.write(file.getValue().getBytes(UTF_8));
      }
    }
    return Fingerprint.ofJars(List.of(jar));
  }
}
