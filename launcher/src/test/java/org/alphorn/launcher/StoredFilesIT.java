package org.alphorn.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Files that version 1 of each format once stored, which every later Alphorn must open. They are
 * never to be made anew: a new version gets a folder beside them.
 */
class StoredFilesIT {
  private static final Path STORED = Path.of("src/test/resources/stored/1");

  /** A command, and the stored files that it reads. */
  enum Use {
    WARM_UP(
        "run @card.yaml --warm-up @weighted/generate.grid1 --out @out", "weighted/generate.grid1"),
    WEIGHTED("unweight @card.yaml --from @weighted --out @out", "weighted/generate.wgt"),
    GRIDS("unweight @card.yaml --from @weighted --out @out", "weighted/generate.grid1"),
    PARTS("merge @part-1 @part-2 --out @out", "part-2/part.events"),
    EARLY_CHECKPOINT(
        "run @card.yaml --resume --out @early", "early/.unfinished/scratch/checkpoint"),
    LATE_CHECKPOINT("run @card.yaml --resume --out @late", "late/.unfinished/scratch/checkpoint"),
    CANDIDATES("run @card.yaml --resume --out @late", "late/.unfinished/scratch/candidates");

    final String command;
    final String file;

    Use(String command, String file) {
      this.command = command;
      this.file = file;
    }

    String out() {
      return command.substring(command.lastIndexOf('@') + 1);
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyFileOpensAndGivesTheStoredResult(Use use, @TempDir Path folder) throws IOException {
    Shell shell = copied(folder);
    Shell.Ending ending = shell.succeed(use.command);
    JsonNode stored = shell.result("");
    JsonNode result = shell.result(use.out());
    assertThat(ending.err().contains("from its checkpoint"))
        .isEqualTo(use.command.contains("--resume"));
    assertThat(stored.fieldNames()).toIterable().allMatch(result::has);
    assertThat(result.get("events")).isEqualTo(stored.get("events"));
    assertThat(result.get("crossSectionPb").asDouble())
        .isCloseTo(
            stored.get("crossSectionPb").asDouble(), within(4 * stored.get("errorPb").asDouble()));
  }

  @Property(seed = "1", tries = 50)
  void anyDamageEndsInAClearErrorAndLosesNothing(
      @ForAll Use use, @ForAll boolean cut, @ForAll long seed) throws IOException {
    Path folder = Files.createTempDirectory("stored");
    Shell shell = copied(folder);
    Path file = folder.resolve(use.file);
    byte[] bytes = Files.readAllBytes(file);
    var random = new SplittableRandom(seed);
    int place = random.nextInt(bytes.length);
    bytes[place] ^= (byte) random.nextInt(1, 256);
    Files.write(file, cut ? Arrays.copyOf(bytes, place) : bytes);

    Shell.Ending ending =
        assertTimeoutPreemptively(Duration.ofSeconds(10), () -> shell.call(use.command));
    assertThat(ending.status()).as(ending.err()).isEqualTo(2);
    assertThat(ending.err()).containsPattern(use.file + " is (damaged|not an Alphorn)");
    assertThat(file).exists();
    try (var files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(each -> each.toFile().delete());
    }
  }

  private static Shell copied(Path folder) throws IOException {
    try (var files = Files.walk(STORED)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, folder.resolve(STORED.relativize(file)));
      }
    }
    return new Shell(folder);
  }
}
