package org.alphorn.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Cards as people save and type them, with the real plugins. */
class CardVariantsIT {
  private static final String CLEAN =
      """
      process: "wjet"  # café
      jets: 0
      beams: {type: pp, sqrtS: 13600}
      decays: {w: muon}
      cuts: {lepton: {minPt: 0.5}}
      warmUp: {iterations: 1, points: 1000}
      seed: 1000000
      events: 5
      precision: 1
      """;

  @TempDir static Path root;
  private static String expected;

  @BeforeAll
  static void runClean() throws IOException {
    expected = events(CLEAN.getBytes(UTF_8));
  }

  static Stream<byte[]> variants() {
    return Stream.concat(
        Stream.of(
                "\uFEFF" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace(' ', '\u00A0'),
                CLEAN.replace("\"wjet\"", "“wjet”"),
                CLEAN.toUpperCase(Locale.ROOT),
                CLEAN.replace("1000000", "1e6"),
                CLEAN.replace("1000000", "1d6"),
                CLEAN.replace("1000000", "1_000_000"),
                CLEAN.replace("13600", "13.6 TeV"),
                CLEAN.replace("13600", "13600GeV").replace("0.5", "500\u00A0MeV"))
            .map(text -> text.getBytes(UTF_8)),
        Stream.of("UTF-16", "x-UTF-16LE-BOM", "ISO-8859-1")
            .map(name -> CLEAN.getBytes(Charset.forName(name))));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void aVariantGivesTheCleanCardsEvents(byte[] card) throws IOException {
    assertThat(events(card)).isEqualTo(expected);
  }

  @Test
  void theMachinesLocaleChangesNoFile() throws Exception {
    var shell = new Shell(Files.createDirectory(root.resolve("locales")));
    Files.writeString(
        shell.folder().resolve("c.yaml"),
        CLEAN.toUpperCase(Locale.ROOT) + "outputs: [pythia, herwig, alpgen]");
    for (String language : List.of("en", "tr")) {
      shell.start(
          Map.of("ALPHORN_JAVA_OPTS", "-Duser.language=" + language),
          List.of(Shell.SCRIPT, "run", "c.yaml", "--out", language));
    }
    assertThat(
            shell.folder().resolve("en").toFile().list((folder, name) -> name.startsWith("events")))
        .hasSize(8)
        .allSatisfy(
            name ->
                assertThat(shell.folder().resolve("tr").resolve(name))
                    .hasSameBinaryContentAs(shell.folder().resolve("en").resolve(name)));
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments(CLEAN + "JETS: 1", "line 10: JETS is given twice"),
        arguments(
            CLEAN + "evnets: 1",
            "line 10: wjet has no setting \"evnets\". Did you mean \"events\""),
        arguments(CLEAN + "scale:\n\tfactor: 2", "line 11: YAML forbids indenting with tabs"),
        arguments(CLEAN.replace("0.5", "0,5"), "line 5: cuts.lepton.minPt is \"0,5\""),
        arguments(
            CLEAN + "heavyQuark: top",
            "line 10: wjet has no setting \"heavyQuark\". It belongs to the process"),
        arguments(CLEAN + "scale: {factor: 2 GeV}", "line 10: scale.factor is \"2 GeV\""),
        arguments(
            CLEAN + "outputs: alpgen\nalpgen: {label: ../x}", "line 11: alpgen.label is \"../x\""),
        arguments("1 ! imode: 1\nw2j\n0\n1000 2\n1000\nnjets 2\n", "alphorn import"),
        arguments(
            CLEAN + "a: &a [x, x]\nb: &b [*a, *a]\nc: [*b, *b]", "line 11: b uses the alias *a"),
        arguments(CLEAN + "#\n".repeat(600_000), "limit of 1 MiB"),
        arguments(CLEAN + "a: " + "[\n".repeat(400_000), "20 levels"),
        arguments(CLEAN + "a: " + "{a:\n ".repeat(150_000), "20 levels"),
        arguments(CLEAN + "overweightCheck: " + "9".repeat(900_000), "10000 characters"),
        arguments(
            IntStream.range(0, 90_000).mapToObj(i -> "k" + i + ": 1\n").collect(joining()),
            "1000 keys"),
        arguments(CLEAN.replace("13600", "1e999999999 TeV"), "line 3: beams.sqrtS"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void aFaultIsRefusedQuicklyWithItsLineAndCause(String card, String words) throws IOException {
    Files.writeString(root.resolve("bad.yaml"), card);
    Shell.Ending ending =
        assertTimeoutPreemptively(
            Duration.ofSeconds(10), () -> new Shell(root).call("run @bad.yaml --out @bad"));
    assertThat(ending.status()).isEqualTo(2);
    assertThat(ending.err()).contains(words);
    assertThat(root.resolve("bad")).doesNotExist();
  }

  /** All of the event file after its header, which keeps the letter case of names. */
  private static String events(byte[] card) throws IOException {
    Path folder = Files.createTempDirectory(root, "card");
    Files.write(folder.resolve("c.yaml"), card);
    new Shell(folder).succeed("run @c.yaml --out @r");
    return Files.readString(folder.resolve("r/events-pythia.lhe")).split("</header>", -1)[1];
  }
}
