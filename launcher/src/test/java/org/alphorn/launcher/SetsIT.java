package org.alphorn.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is special to a card with a range of jets. */
class SetsIT {
  private static final String SLICE =
      """
      process: zjet
      jets: 0..1
      beams: {sqrtS: 13000}
      cuts:
        jet: {minPt: 10, maxEta: 5, minDeltaR: 0.4}
        expressions: ["400 < ht(jet) < 600"]
      events: 300
      precision: 0.03
      """;

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void writeCards() throws IOException {
    shell = new Shell(folder);
    Files.writeString(folder.resolve("slice.yaml"), SLICE);
  }

  @Test
  void anEmptySampleCountsAsZeroAndTheOthersAreMade() throws IOException {
    assertThat(shell.succeed("run @slice.yaml --out @r").err()).contains("0 pb");
    assertOnlyOneJet("r");
    assertThat(shell.result("r").get("warnings").toString()).contains("jets-0", "0 pb");
  }

  @Test
  void soItDoesInAFarm() throws IOException {
    shell.succeed("warm-up @slice.yaml --out @w");
    shell.succeed("run @slice.yaml --warm-up @w --job 1/2 --out @p1");
    shell.succeed("run @slice.yaml --warm-up @w --job 2/2 --out @p2");
    shell.succeed("merge @p1 @p2 --out @r");
    assertOnlyOneJet("r");
  }

  @Test
  void andInThePapersSteps() throws IOException {
    shell.succeed("generate @slice.yaml --out @r");
    shell.succeed("unweight @slice.yaml --out @r");
    assertOnlyOneJet("r");
  }

  @Test
  void everySampleHasASeedOfItsOwnAlsoAmongSets() throws IOException {
    Files.writeString(
        folder.resolve("w.yaml"),
        "{process: wjet, jets: 0..1, events: 0, precision: 1, warmUp: {iterations: 1, points: 2000}}");
    Set<String> seeds = new HashSet<>();
    for (int seed = 1; seed <= 2; seed++) {
      shell.succeed("run @w.yaml --set seed=" + seed + " --out @" + seed);
      for (String sample : List.of("/jets-0", "/jets-1")) {
        seeds.add(shell.result(seed + sample).get("card").get("seed").asText());
      }
    }
    assertThat(seeds).hasSize(4);
  }

  private void assertOnlyOneJet(String run) throws IOException {
    JsonNode empty = shell.result(run + "/jets-0");
    JsonNode full = shell.result(run + "/jets-1");
    assertThat(empty.get("crossSectionPb").asDouble()).isZero();
    assertThat(empty.get("events").asInt()).isZero();
    assertThat(folder.resolve(run + "/jets-0/events-pythia.lhe")).doesNotExist();
    assertThat(full.get("events").asInt()).isEqualTo(300);
    assertThat(shell.result(run).get("crossSectionPb").asDouble())
        .isPositive()
        .isEqualTo(full.get("crossSectionPb").asDouble());
  }
}
