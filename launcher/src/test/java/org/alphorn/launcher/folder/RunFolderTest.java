package org.alphorn.launcher.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.alphorn.api.card.BadInputException;
import org.alphorn.kernel.identity.RunIdentity;
import org.alphorn.kernel.result.Details;
import org.alphorn.kernel.result.RunResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunFolderTest {
  @TempDir Path root;

  @Test
  void filesGetTheirNamesOnlyWhenPublished() throws IOException {
    Files.writeString(root.resolve("card.yaml"), "mine");
    try (var folder = RunFolder.claim(root)) {
      folder.create("b").write('B');
      folder.create("a").close();
      assertThat(root.resolve("a")).doesNotExist();
      assertThat(folder.publish()).containsExactly(root.resolve("b"), root.resolve("a"));
    }
    assertThat(root.toFile().list()).containsExactlyInAnyOrder("a", "b", "card.yaml");
    assertThat(root.resolve("b")).hasContent("B");
  }

  @Test
  void anUnfinishedRunLeavesNothingBehind() throws IOException {
    try (var named = RunFolder.claim(root.resolve("deep/er"));
        var numbered = RunFolder.claimNew(root.resolve("runs/w"))) {
      named.create("events").close();
      Files.writeString(numbered.scratch().resolve("candidates"), "x");
    }
    assertThat(root).isEmptyDirectory();
  }

  @Test
  void aTakenDefaultGetsTheNextNumber() throws IOException {
    Path preferred = Files.createDirectory(root.resolve("w"));
    try (var second = RunFolder.claimNew(preferred);
        var third = RunFolder.claimNew(preferred)) {
      assertThat(second.path()).hasFileName("w-2");
      assertThat(third.path()).hasFileName("w-3");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"result.json", "events-pythia.lhe", ".unfinished"})
  void theFolderOfAnotherRunIsRefusedAndLeftAlone(String trace) throws IOException {
    Files.writeString(root.resolve(trace), "precious");
    assertThatThrownBy(() -> RunFolder.claim(root))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(trace, "--out");
    assertThat(root.toFile().list()).containsExactly(trace);
  }

  @Test
  void aFolderThatCannotBeMadeIsBadInput() throws IOException {
    Path file = Files.createFile(root.resolve("file"));
    assertThatThrownBy(() -> RunFolder.claim(file)).hasMessageContaining("cannot write to");
    assertThatThrownBy(() -> RunFolder.claimNew(file.resolve("w")))
        .hasMessageContaining("cannot write to");
    assertThat(file).exists();
  }

  @Test
  void noFileIsOverwrittenOrWrittenOutside() throws IOException {
    try (var folder = RunFolder.claim(root)) {
      folder.create("first").close();
      folder.create("notes").close();
      assertThatIOException().isThrownBy(() -> folder.create("notes"));
      assertThatIOException().isThrownBy(() -> folder.create("../notes"));
      Files.writeString(root.resolve("notes"), "written meanwhile");
      assertThatIOException().isThrownBy(folder::publish);
    }
    assertThat(root.toFile().list()).containsExactly("notes");
    assertThat(root.resolve("notes")).hasContent("written meanwhile");
  }

  @Test
  void theResultFileHoldsEveryFigureUnderItsOwnName() throws IOException {
    var classes = List.of(new RunResult.SubprocessClass("q g", 0.1 + 0.2, 0.01));
    var times = new RunResult.Times(1, 2, 4, 1, Map.of("amplitude", 0.5));
    var result =
        new RunResult(
            0.1 + 0.2,
            0.01,
            50.0,
            5,
            1e-3,
            2e-3,
            9,
            0,
            List.of(),
            classes,
            3,
            10,
            20,
            0.5,
            7,
            0,
            0.1,
            8,
            times,
            new Details(List.of(), List.of(), List.of(), List.of()));
    try (var folder = RunFolder.claim(root)) {
      new ResultFile(
              "wjet",
              result,
              List.of(),
              2,
              Map.of("wjet", "1.0"),
              Map.of("jets", "2"),
              RunIdentity.of(Map.of()))
          .writeTo(folder, Step.RUN);
      folder.publish();
    }
    var json = new ObjectMapper().readTree(root.resolve("result.json").toFile());
    assertThat(json.get("formatVersion").intValue()).isEqualTo(1);
    assertThat(json.get("crossSectionPb").doubleValue()).isEqualTo(0.1 + 0.2);
    assertThat(json.at("/classes/0/name").asText()).isEqualTo("q g");
    assertThat(json.at("/card/jets").asText()).isEqualTo("2");
    assertThat(json.fieldNames())
        .toIterable()
        .contains(
            "errorPb",
            "events",
            "overweightShare",
            "vectorLanes",
            "warmUpCpuSeconds",
            "generationCpuSeconds",
            "totalCpuSeconds",
            "stageSeconds",
            "freshOverweightShare",
            "peakMemoryBytes",
            "process",
            "threads",
            "versions");
  }
}
