package org.alphorn.launcher;

import static org.alphorn.launcher.Shell.ROOT;
import static org.alphorn.launcher.Shell.SCRIPT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.alphorn.api.testing.Requirements;
import org.alphorn.launcher.Shell.Ending;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built product, started as a user starts it, from another folder. */
class CommandLineIT {

  private static final String CARD = ROOT.resolve("configs/wjet.yaml").toString();
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  @Test
  void theReadmesRunGivesOneCrossSectionAndIsNeverOverwritten() throws Exception {
    Ending ending = start(SCRIPT, "run", CARD);
    assertThat(ending.status()).as(ending.err()).isZero();
    Path run = folder.resolve("runs/wjet");
    JsonNode result = JSON.readTree(run.resolve("result.json").toFile());
    double crossSection = result.get("crossSectionPb").asDouble();
    List<String> lines = Files.readAllLines(run.resolve("events-pythia.lhe"));

    assertThat(result.get("events").asLong()).isEqualTo(10_000);
    assertThat(lines).filteredOn("<event>"::equals).hasSize(10_000);
    assertThat(number(ending.out(), "wjet: ")).isCloseTo(crossSection, withinPercentage(1e-4));
    assertThat(number(lines.get(lines.indexOf("<init>") + 2), ""))
        .isCloseTo(crossSection, withinPercentage(1e-9));
    assertThat(result.get("warmUpCpuSeconds").asDouble()).isPositive();
    assertThat(result.get("generationCpuSeconds").asDouble()).isPositive();

    Ending again = start(SCRIPT, "run", CARD, "--out", run.toString(), "--set", "seed=2");
    assertThat(again.status()).isEqualTo(2);
    assertThat(Files.readAllLines(run.resolve("events-pythia.lhe"))).isEqualTo(lines);
  }

  @Test
  void aStoredWarmUpServesAnyGoalAndSpellingButNoOtherPhysics() throws Exception {
    var shell = new Shell(folder);
    Files.copy(Path.of(CARD), folder.resolve("c.yaml"));
    String run = "run @c.yaml --warm-up @kept --set events=100 --out ";
    shell.succeed(run + "@first");

    Ending again =
        shell.succeed(
            run
                + "@again --set=seed=5 --set=events=200 --set=outputs=[] --set=beams.sqrtS=1.36e4 --set=scale.factor=1.0"
                + " --set=histograms.h.value=ht(jet) --set=histograms.h.range=[0,500]");
    assertThat(again.out()).contains("after 0 to warm up");

    Ending other = shell.call(run + "@other --set=cuts.jet.minPt=33");
    assertThat(other.status()).isEqualTo(2);
    assertThat(other.err()).contains("cuts.jet.minPt is 20 there, but 33 here.");
    assertThat(folder.resolve("other")).doesNotExist();
  }

  @Test
  void benchLengthensARunThatIsTooShortAndKeepsNoEvents() throws Exception {
    Ending ending =
        start(SCRIPT, "bench", CARD, "--seconds", "2", "--set", "jets=0", "--set", "events=50000");
    assertThat(ending.status()).as(ending.err()).isZero();
    assertThat(folder.resolve("runs/bench").toFile().list()).containsExactly("bench.json");
    JsonNode measured = JSON.readTree(folder.resolve("runs/bench/bench.json").toFile()).get(0);
    double seconds = measured.at("/steady/generationCpuSeconds").asDouble();
    assertThat(measured.at("/cold/events").asLong()).isEqualTo(10_000);
    assertThat(measured.at("/steady/card/jets").asText()).isEqualTo("0");
    assertThat(seconds).isGreaterThanOrEqualTo(2);
    assertThat(number(ending.out(), "wjet +\\d+ +"))
        .isCloseTo(measured.at("/steady/events").asDouble() / seconds, withinPercentage(0.1));
    assertThat(start(SCRIPT, "bench", CARD, "--set", "jets=-1").status()).isEqualTo(2);
  }

  @Test
  void hepMcReadsTheEvents() throws Exception {
    Requirements.require(
        Files.exists(Path.of("/usr/include/HepMC3/LHEF.h")), "libhepmc3-dev is absent");
    Files.writeString(
        folder.resolve("c.yaml"),
        "{process: wjet, jets: 2, events: 1234, decays.w: inclusive, variations.scale: true}");
    Path source = ROOT.resolve("launcher/src/test/cpp/read_lhef.cpp");
    assertThat(start("g++", "-o", "read_lhef", source.toString()).status()).isZero();
    new Shell(folder).succeed("run @c.yaml --out @out");

    Ending read = start("./read_lhef", "out/events-pythia.lhe");
    JsonNode result = JSON.readTree(folder.resolve("out/result.json").toFile());
    assertThat(read.status()).as(read.err()).isZero();
    assertThat(number(read.out(), "events ")).isEqualTo(1234);
    assertThat(number(read.out(), "xsec "))
        .isCloseTo(result.get("crossSectionPb").asDouble(), withinPercentage(1e-8));
    assertThat(number(read.out(), "imbalance ")).isLessThan(1e-6);
    assertThat(number(read.out(), "weight 1008 "))
        .isCloseTo(
            result.at("/uncertainties/0/variations/7/crossSectionPb").asDouble(),
            withinPercentage(1e-8));
  }

  @Test
  void everyVectorWidthAndNoneWriteTheSameFile() throws Exception {
    List<String> job =
        List.of(
            "run",
            CARD,
            "--set=events=500",
            "--set=wCharge=plus",
            "--set=warmUp.iterations=3",
            "--set=precision=0.1");
    Ending scalar =
        start(
            Map.of(),
            with(
                List.of(
                    Path.of(System.getProperty("java.home"), "bin/java").toString(),
                    "-jar",
                    ROOT + "/launcher/target/alphorn.jar"),
                with(
                    job,
                    List.of(
                        "--plugin-dir",
                        ROOT + "/target/plugins",
                        "--out",
                        "1",
                        "--threads",
                        "1"))));
    assertThat(scalar.err()).contains("slower", "--add-modules=jdk.incubator.vector");
    for (String lanes : List.of("2", "4", "8")) {
      start(
          Map.of("ALPHORN_JAVA_OPTS", "-Dalphorn.lanes=" + lanes),
          with(List.of(SCRIPT), with(job, List.of("--out", lanes))));
      assertThat(
              JSON.readTree(folder.resolve(lanes + "/result.json").toFile())
                  .get("vectorLanes")
                  .asInt())
          .isBetween(2, Integer.valueOf(lanes));
      assertThat(folder.resolve(lanes + "/events-pythia.lhe"))
          .hasSameBinaryContentAs(folder.resolve("1/events-pythia.lhe"));
    }
  }

  @Test
  void matrixElementsMatchMadGraph() throws Exception {
    Path points = Path.of("src/test/resources/madgraph/matrix-elements.jsonl").toAbsolutePath();
    List<String> rows = Files.readAllLines(points);
    Ending ending =
        start(
            SCRIPT,
            "me",
            points.toString(),
            "--set=model.alphaS=0.118",
            "--set=model.topMass=175",
            "--set=model.higgsMass=120",
            "--set=model.cabibboSin=0");

    List<String> values = ending.out().lines().toList();
    assertThat(values).as(ending.err()).hasSameSizeAs(rows).isNotEmpty();
    for (int i = 0; i < rows.size(); i++) {
      JsonNode row = JSON.readTree(rows.get(i));
      assertThat(Double.parseDouble(values.get(i)))
          .as(row.get("process").asText())
          .isCloseTo(row.get("me2").asDouble(), withinPercentage(1e-7));
    }
  }

  @Test
  void aBadCardGetsEveryProblemWithItsLineAndLeavesNothing() throws Exception {
    Files.writeString(
        folder.resolve("bad.yaml"),
        """
        process: wjet
        jets: 9
        cuts: {jet: {minPtt: 20}}
        decays: {w: positron}
        """);
    Ending ending = start(SCRIPT, "run", "bad.yaml");
    assertThat(ending.status()).isEqualTo(2);
    assertThat(ending.err())
        .contains("line 2", "0 to 6", "line 3", "cuts.jet.minPt", "line 4", "electron")
        .doesNotContain("\tat ");
    assertThat(folder.resolve("runs")).doesNotExist();
  }

  @Test
  void validateComparesEachRowAndRepeatsOnlyADamagedOne() throws Exception {
    Ending first = start(SCRIPT, "validate", "--table", "wtt");
    assertThat(first.status()).as(first.err()).isZero();
    assertThat(first.out().lines().skip(2)).hasSize(2).allMatch(row -> row.endsWith("| agrees |"));

    Path stored = folder.resolve("runs/validation/wtt-lhc-0-paper/result.json");
    Files.writeString(stored, "{\"crossSectionPb\": 0.07, \"errorPb\": 0.0001}");
    Ending second = start(SCRIPT, "validate", "--table", "wtt");
    assertThat(second.status()).isZero();
    assertThat(second.out()).isEqualTo(first.out());
    assertThat(second.err()).containsOnlyOnce("is run again").containsOnlyOnce("subprocesses");
  }

  private Ending start(String... command) throws IOException, InterruptedException {
    return start(Map.of(), List.of(command));
  }

  private Ending start(Map<String, String> environment, List<String> command)
      throws IOException, InterruptedException {
    return new Shell(folder).start(environment, command);
  }

  private static List<String> with(List<String> first, List<String> second) {
    List<String> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  private static double number(String text, String label) {
    var matcher = Pattern.compile(label + "([0-9][0-9.e+-]*)").matcher(text);
    assertThat(matcher.find()).as(text).isTrue();
    return Double.parseDouble(matcher.group(1));
  }
}
