package org.alphorn.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's links, and all that is made from the plugins' declarations. */
class ManualIT {
  private static final Pattern LINK = Pattern.compile("]\\(([\\w./-]*)(?:#([\\w-]+))?\\)");

  @TempDir static Path folder;
  private static Shell shell;
  private static Schema schema;

  @BeforeAll
  static void open() {
    shell = new Shell(folder);
    schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(shell.succeed("schema").out());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "wjet", "wcjet", "wqq", "zjet", "zqq", "vbjets", "2Q", "4Q", "QQh", "Njets", "custom"
      })
  void aFreshCardIsReadyToRun(String process) throws IOException {
    String card = shell.succeed("init " + process).out();
    Files.writeString(folder.resolve("card.yaml"), card);

    assertThat(shell.succeed("check @card.yaml").out()).contains(process + ": ", "ready to run");
    assertThat(card).contains("\n#beams.type: pp\n");
    assertThat(schema.validate(card.replaceAll("(?m)^#(\\S+: .+)", "$1"), InputFormat.YAML))
        .isEmpty();
  }

  @Test
  void describeShowsSettingsScalesAndSubprocesses() {
    assertThat(shell.succeed("describe WJET --set jets=2").out())
        .contains("wCharge", "w-mass-and-jet-pt", "g g -> W+ q q~")
        .doesNotContain("heavyQuark");
    assertThat(shell.call("describe wjets").err()).contains("wjet");
  }

  @Test
  void theManualsSettingsAreTheDeclaredOnes() {
    assertThat(Shell.ROOT.resolve("docs/settings.md"))
        .content(UTF_8)
        .as("Renew it with ./alphorn describe > docs/settings.md")
        .isEqualTo(shell.succeed("describe").out());
  }

  @Test
  void everyLinkLeadsToItsFileAndHeading() throws IOException {
    List<Path> pages;
    try (var docs = Files.list(Shell.ROOT.resolve("docs"))) {
      pages =
          Stream.concat(Stream.of(Shell.ROOT.resolve("README.md")), docs)
              .filter(file -> file.toString().endsWith(".md"))
              .toList();
    }
    for (Path page : pages) {
      for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("a link in %s", page).exists();
        if (link.group(2) != null) {
          assertThat(anchors(target))
              .as("a link from %s to %s", page, target)
              .contains(link.group(2));
        }
      }
    }
  }

  /** Returns the names by which links reach a page's headings. */
  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line -> line.replaceAll("^#+ |[^\\w -]", "").replace(' ', '-').toLowerCase(Locale.ROOT))
        .toList();
  }

  @Test
  void theSchemaAcceptsEveryBundledCard() throws IOException {
    try (var files = Files.walk(Shell.ROOT.resolve("configs"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".yaml")))
          .hasSizeGreaterThan(30)
          .allSatisfy(
              card ->
                  assertThat(schema.validate(Files.readString(card), InputFormat.YAML)).isEmpty());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{jets: 1}",
        "{process: wjets}",
        "{process: wjet, jets: 7}",
        "{process: wjet, heavyQuark: top}",
        "{process: wjet, cuts: {jet: {minpT: 3}}}",
        "{process: wjet, wCharge: up}",
        "{process: wjet, histograms: {a: {bin: 3}}}"
      })
  void theSchemaMarksMistakes(String card) {
    assertThat(schema.validate(card, InputFormat.YAML)).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "unw, unweight",
    "run c.yaml --res, --resume",
    "init vb, vbjets",
    "run c.yaml --set cuts.jet.minP, cuts.jet.minPt="
  })
  void bashCompletes(String typed, String offered) throws Exception {
    Files.writeString(folder.resolve("completion"), shell.succeed("completion").out());
    Shell.Ending ending =
        shell.start(
            Map.of("COMP_LINE", "alphorn " + typed),
            List.of(
                "bash",
                "-c",
                """
        source completion
        COMP_WORDS=($COMP_LINE)
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        [[ $(complete -p alphorn) =~ -F\\ ([_a-z]+) ]] && ${BASH_REMATCH[1]}
        echo "${COMPREPLY[@]}"
        """));
    assertThat(ending.out()).as(ending.err()).isEqualTo(offered + "\n");
  }
}
