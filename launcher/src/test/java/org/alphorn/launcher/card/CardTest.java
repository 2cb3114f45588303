package org.alphorn.launcher.card;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.alphorn.api.card.ValueType.flag;
import static org.alphorn.api.card.ValueType.integer;
import static org.alphorn.api.card.ValueType.positive;
import static org.alphorn.api.card.ValueType.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.output.EventWriter;
import org.alphorn.api.output.OutputFolder;
import org.alphorn.api.output.RunInfo;
import org.alphorn.api.output.ShowerInterface;
import org.alphorn.api.process.HardProcess;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.launcher.card.Card.Resolved;
import org.alphorn.launcher.plugins.Installed;
import org.alphorn.launcher.plugins.PluginType;
import org.alphorn.launcher.plugins.Plugins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CardTest {
  private static final Setting<Integer> JETS =
      Setting.of("jets", "Jets", integer(0, 6)).byDefault(1);
  private static final Setting<Double> MIN_PT =
      Setting.of("cuts.jet.minPt", "Least pT", positive()).byDefault(20.0);
  private static final Setting<Double> MAX_ETA =
      Setting.of("cuts.jet.maxEta", "Largest eta", positive());
  private static final Setting<List<Double>> ENERGIES =
      Setting.of("beams.energies", "Energies", positive().list());
  private static final Setting<String> SCALE = Setting.of("scale.choice", "Scale", text());

  private record NamedProcess(String name, String description, List<Setting<?>> settings)
      implements HardProcess {
    @Override
    public ProcessDefinition define(RunCard card, Parameters model) {
      throw new AssertionError("Reading a card defines no process.");
    }
  }

  private record NamedOutput(String name, String description, List<Setting<?>> settings)
      implements ShowerInterface {
    @Override
    public EventWriter open(RunInfo run, RunCard card, OutputFolder folder) {
      throw new AssertionError("Reading a card opens no output.");
    }
  }

  private static final Plugins PLUGINS =
      new Plugins(
          List.of(
              new Installed(
                  PluginType.PROCESS,
                  new NamedProcess("wjet", "", List.of(JETS, MIN_PT, MAX_ETA)),
                  "1",
                  "a"),
              new Installed(
                  PluginType.PROCESS,
                  new NamedProcess("2Q", "", List.of(Setting.of("heavyQuark", "", text()))),
                  "1",
                  "b"),
              new Installed(
                  PluginType.OUTPUT,
                  new NamedOutput("pythia", "", List.of(Setting.of("compress", "", flag()))),
                  "1",
                  "c")),
          List.of(Path.of("bundled")));

  private static final String CLEAN =
      """
      process: "wjet"  # café
      jets: 2
      cuts:
        jet: {minPt: 30.5}
      beams: {energies: [7000, 4000]}
      """;

  static Stream<byte[]> spellingsOfTheCleanCard() {
    Stream<String> texts =
        Stream.of(
            CLEAN,
            "\uFEFF" + CLEAN,
            CLEAN.replace("\n", "\r\n"),
            CLEAN.replace("\n", "\r"),
            CLEAN.replace(' ', '\u00A0'),
            CLEAN.replace(": ", ":\t"),
            CLEAN.replace("\"wjet\"", "“wjet”"),
            CLEAN.replace("\"wjet\"", "‘wjet’"),
            CLEAN.toUpperCase(Locale.ROOT),
            "---\n" + CLEAN + "\t\n---\n",
            CLEAN.replace("cuts:\n  jet: {minPt: 30.5}", "cuts.jet.minPt: 3.05d1"),
            CLEAN.replace("{energies: [7000, 4000]}", "\n  energies:\n  - 7_000\n  - 4e3"),
            CLEAN + "scale: {}");
    return Stream.concat(
        texts.map(text -> text.getBytes(UTF_8)),
        Stream.of("UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "ISO-8859-1")
            .map(name -> CLEAN.replace(' ', '\u00A0').getBytes(Charset.forName(name))));
  }

  @ParameterizedTest
  @MethodSource("spellingsOfTheCleanCard")
  void everySpellingGivesTheSameValues(byte[] bytes) throws IOException {
    Card card = accept(draft(bytes));
    assertThat(card.get(JETS)).isEqualTo(2);
    assertThat(card.get(MIN_PT)).isEqualTo(30.5);
    assertThat(card.get(ENERGIES)).containsExactly(7000.0, 4000.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          jets: 9                                  | 2 | must be a whole number from 0 to 6
          jets: 1⏎JETS: 2                          | 3 | JETS is given twice, first at line 2
          cuts.jet.minPt: 1⏎cuts: {jet: {minPt: 2}} | 3 | cuts.jet.minPt is given twice
          cuts.jet.mniPt: 1                        | 2 | Did you mean "cuts.jet.minPt" (Least pT; default 20)?
          minPt: 1                                 | 2 | Did you mean "cuts.jet.minPt"
          cuts.photon.isolation: 1                 | 2 | use one of: cuts.jet, cuts.plugins.
          cuts: {jet: {minPt:20}}                  | 2 | Put a space after the colon
          heavyQuark: top                          | 2 | belongs to the process 2Q
          outputs: []⏎compress: true               | 3 | belongs to the output pythia
          cuts:⏎→jet: {minPt: 5}                   | 3 | tabs
          cuts.jet.maxEta: 2,5                     | 2 | write a decimal point
          cuts.jet: {maxEta: 2,5, minPt: 5}        | 2 | maxEta is "2,5"
          beams.energies: 7000, 4000               | 2 | in brackets: [7000, 4000]
          jets:                                    | 2 | jets has no value
          cuts:                                    | 2 | cuts is empty
          jets: {count: 2}                         | 2 | jets is given a mapping
          outputs: {}                              | 2 | outputs is given a mapping
          cuts.jet: 20                             | 2 | under it: minPt, maxEta
          beams.energies: [[1, 2]]                 | 2 | not a plain value
          jets: &n 2⏎scale.choice: *n              | 3 | alias *n
          jets: [2⏎scale.choice: x                 | 2 | not valid YAML
          jets:2⏎scale.choice: x                   | 2 | not valid YAML
          jets: 2⏎  scale.choice: x                | 3 | not valid YAML
          ---⏎jets: 2                              | 3 | second YAML document
          outputs: [pythia, Pythia]                | 2 | lists Pythia twice
          outputs: [herwig]                        | 2 | Installed: pythia. Jars are looked for in bundled
          """)
  void oneMistakeGivesOneProblemWithItsLine(String lines, int line, String words) {
    assertThat(refusalOf("process: wjet\n" + lines.replace('⏎', '\n').replace('→', '\t')))
        .contains("has 1 problem.\n  line " + line + ": ", words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                       | It is empty
          `# only a comment`       | It is empty
          1 ! imode                | not a YAML card
          jets: 2                  | process is missing
          process:                 | process has no value
          process: {name: wjet}    | process is given a mapping
          {process: wjets, own: 1} | Did you mean "wjet"? Installed: 2Q, wjet.
          """)
  void aCardWithoutAProcessIsRefusedForThatAlone(String text, String words) {
    assertThat(refusalOf(text)).contains("has 1 problem.", words);
  }

  @Test
  void whatIsNoCardFileIsRefused(@TempDir Path folder) throws IOException {
    assertThatThrownBy(() -> UncheckedCard.read(folder)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> UncheckedCard.read(folder.resolve("a")))
        .hasMessageContaining("does not exist");
    Path binary = Files.write(folder.resolve("b"), new byte[] {'P', 'K', 3, 0});
    assertThatThrownBy(() -> UncheckedCard.read(binary)).hasMessageContaining("not plain text");
    assertThat(refusalOf("#".repeat(2 << 20))).contains("limit of 1 MiB");
  }

  @Test
  void theProblemsOfAllStagesComeInOneReportInTheOrderOfTheirLines() throws IOException {
    UncheckedCard unchecked =
        draft("process: wjet\nscale.choice: odd\njets: 9\ncuts.jet.maxEta: 99".getBytes(UTF_8))
            .override("--set", List.of("nonsense"));
    Consumer<Card> stopsAtItsFirstProblem =
        card -> {
          for (var setting : List.of(MAX_ETA, SCALE)) {
            if (card.given(setting).isPresent()) {
              throw new BadInputException(setting.key(), "Not so.");
            }
          }
          card.get(SCALE); // missing only because it has been left out
        };
    assertThatThrownBy(() -> accept(unchecked, stopsAtItsFirstProblem))
        .hasMessageStartingWith("Cannot start: ")
        .hasMessageEndingWith(
            """
             has 4 problems.
              line 2: Not so.
              line 3: jets is "9", but must be a whole number from 0 to 6.
              line 4: Not so.
              --set: "nonsense" is not an assignment. Write key=value.\
            """);
  }

  @Test
  void anUnreadableOverrideDoesNotHideOtherProblems() {
    var unchecked =
        new UncheckedCard("card").override("--set", List.of("beams.energies=[1", "process=zjet"));
    assertThatThrownBy(() -> accept(unchecked))
        .hasMessageContainingAll("2 problems", "value of beams.energies", "no process \"zjet\"");
  }

  @Test
  void resolvedSettingsNameTheirSources() throws IOException {
    Card card =
        accept(
            draft(CLEAN.getBytes(UTF_8))
                .override("--set", List.of("JETS=5", "jets=3", "beams={energies: [1, 2]}")));
    assertThat(
            card.resolve(
                List.of(JETS, MIN_PT, MAX_ETA, ENERGIES, SCALE), Map.of("scale.choice", "ht")))
        .containsExactly(
            new Resolved("jets", "3", "--set"),
            new Resolved("cuts.jet.minPt", "30.5", "line 4"),
            new Resolved("beams.energies", "[1, 2]", "--set"),
            new Resolved("scale.choice", "ht", "default"));
    assertThat(card.locate(new BadInputException("cuts.jet.minPt", "Too high.")))
        .hasMessageEndingWith("line 4: Too high.");
  }

  @Property(tries = 100, seed = "1")
  void aNumberSurvivesExactly(@ForAll @DoubleRange(min = 0.01, max = 1e12) double pt) {
    var unchecked =
        new UncheckedCard("card")
            .override("--set", List.of("process=wjet", "cuts.jet.minPt=" + pt));
    assertThat(accept(unchecked).get(MIN_PT)).isEqualTo(pt);
  }

  @Property(tries = 500, seed = "2")
  void aDamagedCardIsReadOrRefusedWithAReport(
      @ForAll @IntRange(max = 90) int position,
      @ForAll
          @StringLength(max = 4)
          @Chars({
            ':', ',', '.', '-', '?', '{', '}', '[', ']', '*', '&', '!', '"', '|', '%', '\\', ' ',
            '\t', '\n', '\1', '7'
          })
          String damage)
      throws IOException {
    try {
      Card card =
          accept(
              draft(new StringBuilder(CLEAN).insert(position, damage).toString().getBytes(UTF_8)));
      assertThat(card.get(JETS)).isEqualTo(2);
    } catch (BadInputException refused) {
      assertThat(refused).hasMessageMatching("(?s)Cannot start: .* has \\d+ problems?\\.\n  \\S.*");
    }
  }

  private static String refusalOf(String text) {
    return assertThrows(BadInputException.class, () -> accept(draft(text.getBytes(UTF_8))))
        .getMessage();
  }

  private static UncheckedCard draft(byte[] bytes) throws IOException {
    Path file = Files.write(Files.createTempFile("card", ".yaml"), bytes);
    try {
      return UncheckedCard.read(file);
    } finally {
      Files.delete(file);
    }
  }

  private static Card accept(UncheckedCard unchecked) {
    return accept(unchecked, card -> {});
  }

  private static Card accept(UncheckedCard unchecked, Consumer<Card> lastCheck) {
    ChosenPlugins.of(unchecked, PLUGINS, List.of(ENERGIES, SCALE));
    return unchecked.accept(
        card -> {
          lastCheck.accept(card);
          return card;
        });
  }
}
