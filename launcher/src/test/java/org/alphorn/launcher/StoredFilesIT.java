package org.alphorn.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Files that version 1 of each format once stored, which every later Alphorn must open. They are
 * never to be made anew: a new version gets a folder beside them.
 */
class StoredFilesIT {
  private static final Path STORED = Path.of("src/test/resources/stored/1");
  private static final Path PINS = STORED.resolveSibling("release-0.1.0.csv");
  private static final Pattern EVENT = Pattern.compile("(?s)<event\\b[^>]*>(.*?)</event>");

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
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/stored/release-0.1.0.csv")
  void everyFileGivesTheEventsThatItsReleaseGave(
      String commands, double crossSectionPb, String events, @TempDir Path folder)
      throws IOException {
    Shell shell = copied(folder);
    for (String command : commands.split(" && ", -1)) {
      assertThat(shell.succeed(command + " --threads 1").err().contains("from its checkpoint"))
          .isEqualTo(command.contains("--resume"));
    }
    String out = commands.substring(commands.lastIndexOf('@') + 1);
    assertThat(hashOfEvents(folder.resolve(out))).isEqualTo(events);
    assertThat(shell.result(out).get("crossSectionPb").asDouble())
        .isCloseTo(crossSectionPb, withinPercentage(1e-10));
  }

  @Test
  void aResultKeepsTheFieldsOfTheRelease(@TempDir Path folder) throws IOException {
    Shell shell = copied(folder);
    shell.succeed(Use.PARTS.command);
    assertThat(shell.result("").fieldNames()).toIterable().allMatch(shell.result("out")::has);
  }

  @Test
  void aRunOfTheReleaseKeepsItsDefaultsAcrossFurtherStopsAndSaysSo(@TempDir Path folder)
      throws IOException {
    Shell shell = copied(folder);
    String resume = "run @taus/card.yaml --threads 1 --resume --out @taus/late";
    assertThat(shell.call(resume + " --max-time 0.001s").status()).isEqualTo(1);
    Path checkpoint = Path.of("taus/late/.unfinished/scratch/checkpoint");
    assertThat(Files.mismatch(folder.resolve(checkpoint), STORED.resolve(checkpoint))).isPositive();

    assertThat(shell.succeed(resume).err())
        .containsPattern("leptonThreshold: false.*release 0.1.0")
        .containsPattern("ceiling of 200 GeV.*release 0.1.0")
        .doesNotContain("Higgs");
    assertThat(Files.readString(PINS))
        .containsPattern("@taus/late, .*, " + hashOfEvents(folder.resolve("taus/late")));
    assertThat(shell.result("taus/late").get("inherited").get("model.leptonThreshold").asText())
        .isEqualTo("false");
    assertThat(shell.succeed(resume).out()).contains("finished already");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "run @taus/card.yaml --resume --out @taus/finished | 0 | finished already",
        "run @taus/card.yaml --resume --out @taus/finished --set cuts.lepton.maxMass=200 | 0 | finished already",
        "run @taus/card.yaml --resume --out @taus/finished --set seed=2 | 2 | seed is 1 there, but 2 here",
        "run @taus/card.yaml --resume --out @taus/late --set model.leptonThreshold=true | 2 | model.leptonThreshold is false there, but true here",
        "run @taus/card.yaml --warm-up @taus/grids --out @out --set cuts.lepton.maxMass=300 | 2 | cuts.lepton.maxMass is 200 there, but 300 here",
        "unweight @card.yaml --out @weighted --set samplerVersion=2 | 2 | samplerVersion is 1 there, but 2 here",
        "merge @higgs/part-1 @higgs/part-2 --out @out --set model.higgsDecays=corrected | 2 | model.higgsDecays is tree-level there, but corrected here",
        "merge @higgs/part-1 @higgs/part-2 --out @out | 0 | has that value from its files of release 0.1.0",
      })
  void theCardMayRepeatTheValuesOfTheReleaseButNotChangeThem(
      String command, int status, String words, @TempDir Path folder) throws IOException {
    Shell.Ending ending = copied(folder).call(command);
    assertThat(ending.status()).as(ending.err()).isEqualTo(status);
    assertThat(ending.out() + ending.err()).contains(words);
  }

  @Test
  void partsOfTheReleaseAreHeldToTheirResultsAndToEachOther(@TempDir Path folder)
      throws IOException {
    Shell shell = copied(folder);
    Path result = folder.resolve("higgs/part-2/result.json");
    Files.writeString(
        result, Files.readString(result).replace("\"vbjets\" : \"1.0.0", "\"vbjets\" : \"0.9"));
    assertThat(shell.succeed("merge @higgs/part-1 @higgs/part-2 --out @out").err())
        .contains("vbjets has version 0.9 there", "no probe points");

    Toy.install(folder.resolve("jars"), Toy.ZPlusJet.class, "1.0", "");
    Shell.Ending ending =
        shell.call("merge @toy/part-1 @toy/part-2 --plugin-dir @jars --out @mixed");
    assertThat(ending.status()).isEqualTo(2);
    assertThat(ending.err())
        .contains("not of the same physics", "toy has version 2.0 there, but 1.0 here");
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

  /**
   * A hash of the flavours, colours and momenta in a folder's Les Houches files. It leaves out the
   * resonances, and with them the order of an event's particles.
   */
  static String hashOfEvents(Path folder) throws IOException {
    var text = new StringBuilder();
    try (var files = Files.walk(folder)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".lhe")).sorted().toList()) {
        for (var event = EVENT.matcher(Files.readString(file)); event.find(); ) {
          List<String[]> lines =
              event.group(1).strip().lines().map(line -> line.strip().split(" +", -1)).toList();
          text.append(
              lines.subList(1, 1 + Integer.parseInt(lines.get(0)[0])).stream()
                  .filter(columns -> !columns[1].equals("2"))
                  .map(StoredFilesIT::particle)
                  .sorted()
                  .collect(joining(";", "", "\n")));
        }
      }
    }
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.toString().getBytes(UTF_8));
      return HexFormat.of().formatHex(hash, 0, 8);
    } catch (NoSuchAlgorithmException absent) {
      throw new AssertionError(absent);
    }
  }

  private static String particle(String[] columns) {
    return LongStream.concat(
            IntStream.of(0, 1, 4, 5).mapToLong(i -> Long.parseLong(columns[i])),
            // Adding zero turns −0 into 0.
            IntStream.of(6, 7, 8, 9)
                .mapToLong(i -> Double.doubleToLongBits(Double.parseDouble(columns[i]) + 0.0)))
        .mapToObj(Long::toString)
        .collect(joining(" "));
  }

  static void copy(Path from, Path to) throws IOException {
    try (var files = Files.walk(from)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
  }

  private static Shell copied(Path folder) throws IOException {
    copy(STORED, folder);
    return new Shell(folder);
  }
}
