package org.alphorn.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.alphorn.api.testing.Requirements;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the commands in the {@code sh} blocks of the tutorial and the recipes, with few events. Each
 * must succeed, unless the page marks it as refused.
 */
class TutorialIT {
  private static final Pattern BLOCK = Pattern.compile("(?s)```sh\n(.*?)```");
  private static final Pattern QUOTED = Pattern.compile("'([^']*)'");
  private static final Pattern CARD = Pattern.compile("configs/(\\S+)\\.yaml");
  private static final String PROGRAM = "./alphorn ";
  private static final String REFUSED = " +# is refused$";
  private static final String SMALL =
      " --set events=20 --set precision=1 --set warmUp.iterations=2 --set warmUp.points=10000";
  private static final String PDF_SET = "cteq6m";
  private static final int ERROR_MEMBERS = 40;

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void copyTheCards() throws IOException {
    shell = new Shell(folder);
    Path configs = Files.createDirectory(folder.resolve("configs"));
    try (var cards = Files.newDirectoryStream(Shell.ROOT.resolve("configs"), "*.yaml")) {
      for (Path card : cards) {
        Files.copy(card, configs.resolve(card.getFileName()));
      }
    }
  }

  @Test
  void theTutorialRuns() throws Exception {
    follow(page("tutorial"));
  }

  @ParameterizedTest
  @MethodSource("recipesWithoutPdfFiles")
  void aRecipeRuns(String recipe) throws Exception {
    follow(recipe);
  }

  /** The central table stands in for each error member. A card's folder is searched for tables. */
  @Test
  void theRecipeForPdfErrorsRuns() throws Exception {
    Path table = Requirements.sharedFile("pdf/tables/" + PDF_SET + ".tbl");
    Files.copy(table, folder.resolve("configs/" + PDF_SET + ".tbl"));
    for (int member = 1; member <= ERROR_MEMBERS; member++) {
      Files.copy(table, folder.resolve("configs/" + PDF_SET + (100 + member) + ".tbl"));
    }
    follow(recipes().filter(recipe -> recipe.contains(PDF_SET)).findFirst().orElseThrow());
    assertThat(shell.result("runs/pdf").at("/uncertainties/0/variations"))
        .hasSize(1 + ERROR_MEMBERS);
  }

  static Stream<Named<String>> recipesWithoutPdfFiles() throws IOException {
    return recipes()
        .filter(recipe -> !recipe.contains(PDF_SET))
        .map(recipe -> Named.of(recipe.lines().findFirst().orElseThrow(), recipe));
  }

  private static Stream<String> recipes() throws IOException {
    return Stream.of(page("recipes").split("\n## ", -1)).skip(1);
  }

  private static String page(String name) throws IOException {
    return Files.readString(Shell.ROOT.resolve("docs/" + name + ".md"));
  }

  /** Runs a text's commands in their order. An indented line continues a command. */
  private void follow(String text) throws Exception {
    List<String> commands =
        BLOCK
            .matcher(text)
            .results()
            .flatMap(block -> Stream.of(block.group(1).strip().split("\n(?! )", -1)))
            .toList();
    assertThat(commands).isNotEmpty();
    for (String command : commands) {
      if (command.startsWith(PROGRAM)) {
        callAlphorn(command);
      } else {
        Shell.Ending ending =
            shell.start(Map.of(), List.of("bash", "-o", "pipefail", "-c", command));
        assertThat(ending.status()).as(command + "\n" + ending.err()).isZero();
        assertThat(ending.out()).as(command).isNotBlank();
        // A plot without bars means that the event file is no longer read as the page says.
        assertThat(ending.out().contains("#")).as(command).isEqualTo(command.contains("\"#\""));
      }
    }
  }

  private void callAlphorn(String command) {
    String unmarked = command.replaceAll(REFUSED, "");
    // Shell.call splits at blanks, and the expressions of these pages need none.
    String arguments =
        QUOTED
            .matcher(unmarked.substring(PROGRAM.length()).replaceAll(" *\\\\\n +", " "))
            .replaceAll(quoted -> quoted.group(1).replace(" ", ""));
    if (arguments.startsWith("run ")) {
      String card = CARD.matcher(arguments).results().findFirst().orElseThrow().group(1);
      arguments += SMALL + (arguments.contains(" --out ") ? "" : " --out runs/" + card);
    } else if (arguments.startsWith("shower ")) {
      Requirements.require(hasPythia(), "pythia8-config is not on the PATH");
    }
    Shell.Ending ending =
        shell.call(arguments.replaceAll(" (configs/|runs/|\\S+\\.warm-up)", " @$1"));
    assertThat(ending.status())
        .as(command + "\n" + ending.err())
        .isEqualTo(unmarked.equals(command) ? 0 : 2);
  }

  private static boolean hasPythia() {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .anyMatch(each -> Files.isExecutable(Path.of(each, "pythia8-config")));
  }
}
