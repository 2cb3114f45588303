package org.alphorn.launcher;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.alphorn.api.testing.Requirements;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The way of a user who comes from ALPGEN. */
class ToolChainIT {
  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void open() {
    shell = new Shell(folder);
  }

  /** ALPGEN gave 46.34 ± 0.51 pb for this card, in a test of CMS's interface to it. */
  @Test
  void anImportedCardGivesAlpgensMatchedCrossSectionInThreeSteps() throws Exception {
    Files.writeString(
        folder.resolve("input"),
        "1\r\nw2j\t! label\r\n0\r\n10000 2\r\n1d5\r\n*** keys\r\nnj\t2.\r\nickkw 1 # match\r\n");
    Files.writeString(folder.resolve("w.yaml"), shell.succeed("import wjet @input").out());
    shell.succeed("integrate @w.yaml --out @w");
    shell.succeed("generate @w.yaml --out @w --warm-up @w/integrate.grid2");
    Shell.Ending other = shell.call("unweight @w.yaml --out @w --set cuts.jet.minPt=30");
    assertThat(other.status()).isEqualTo(2);
    assertThat(other.err()).contains("cuts.jet.minPt is 20 there, but 30 here");
    shell.succeed("unweight @w.yaml --out @w --threads 1");

    double sigma = shell.result("w").get("crossSectionPb").asDouble();
    assertThat(sigma)
        .isCloseTo(
            46.34, within(3 * Math.hypot(0.51, shell.result("w").get("errorPb").asDouble())));
    assertThat(folder.resolve("w").toFile().list())
        .contains(
            "integrate.json",
            "integrate.stat",
            "generate.mon",
            "generate.top",
            "generate.grid2",
            "unweight.top",
            "unweight.csv",
            "events-pythia.cmnd");
    assertThat(Files.readString(folder.resolve("w/w2j_unw.par")))
        .containsPattern("\n +3 ! hard process code\n")
        .containsPattern("\n +2 +-1\\.0+ +! ih2\n")
        .containsPattern("\n +10 +2\\.0+ +! njets\n")
        .containsPattern("\n +5 +1\\.0+ +! iqopt\n")
        .contains(String.format(Locale.ROOT, " %.8f ", sigma));
    assertThat(shell.call("unweight @w.yaml --out @w").status()).isEqualTo(2);
  }

  /**
   * Readers of .unw files know each line by its place. J is a light jet, and f a fermion of a
   * decay.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "wcjet, jets: 1 | -?4 J f f",
        "zqq, jets: 1 | 5 -5 J f f",
        "vbjets, bosons: [H,W,Z,W], decays: {w: hadronic, z: muon} | 23 24 -24 25 13 -13 [24] -[13] [13] -[24]",
        "QQh, decays: {top: dileptonic} | 25 6 -6 1[246] -1[135] 1[135] -1[246]",
        "4Q | 5 -5 6 -6"
      })
  void unweightedFilesHaveAlpgensOrderAndBalance(String process, String order) throws Exception {
    Files.writeString(
        folder.resolve("c.yaml"),
        "{process: "
            + process
            + ", events: 20, precision: 1, warmUp: {iterations: 2}, outputs: alpgen}");
    shell.succeed("run @c.yaml --out @c");
    String[] events =
        Files.readString(folder.resolve("c/events-alpgen.unw"))
            .split("(?m)^ +\\d+    1 [ \\d]\\d 0\\.100000E\\+01 0\\.\\d{6}E\\+0\\d\n", -1);
    assertThat(events).hasSize(21);
    for (String event : List.of(events).subList(1, 21)) {
      List<String[]> lines = event.lines().map(line -> line.strip().split(" +", -1)).toList();
      assertThat(event.lines().map(String::length).distinct()).containsExactly(29, 63);
      assertThat(lines.stream().skip(2).map(line -> line[0]).collect(joining(" ")))
          .matches(order.replace("J", "(21|-?[1-4])").replace("f", "-?1[12]"));
      double energy =
          lines.stream().limit(2).mapToDouble(line -> Math.abs(Double.parseDouble(line[3]))).sum();
      // Where the parents are written, their products do not count again.
      int produced =
          order.contains("f") || order.startsWith("5")
              ? lines.size() - 2
              : order.startsWith("23") ? 4 : 3;
      assertThat(
              lines.stream()
                  .skip(2)
                  .limit(produced)
                  .mapToDouble(
                      line ->
                          Math.sqrt(
                              Stream.of(line)
                                  .skip(3)
                                  .mapToDouble(Double::parseDouble)
                                  .map(p -> p * p)
                                  .sum()))
                  .sum())
          .isCloseTo(energy, within(0.01));
    }
  }

  @Test
  void aRangeOfJetsMakesAMatchedSetOrNothing() throws Exception {
    Files.writeString(
        folder.resolve("set.yaml"),
        "{process: wjet, jets: 0..1, events: 50, precision: 1, outputs: [pythia, herwig], compress: true}");
    assertThat(
            shell
                .call(
                    "run @set.yaml --out @set --set jets=5..7 --set process=Njets --set maxLightQuarkPairs=0")
                .err())
        .contains("jets is \"7\"");
    assertThat(folder.resolve("set")).doesNotExist();
    shell.succeed("run @set.yaml --out @set");
    for (int jets = 0; jets <= 1; jets++) {
      assertThat(folder.resolve("set/report.html"))
          .content()
          .contains("href='jets-" + jets + "/report.html'");
      Path sample = folder.resolve("set/jets-" + jets);
      assertThat(sample.toFile().list())
          .containsExactlyInAnyOrder(
              "events-pythia.cmnd",
              "events-pythia.cc",
              "events-pythia.lhe.gz",
              "events-herwig.in",
              "events-herwig.lhe.gz",
              "histograms.csv",
              "histograms.yoda",
              "report.html",
              "result.json");
      assertThat(Files.readAllLines(sample.resolve("events-pythia.cmnd")))
          .contains("JetMatching:nJet = " + jets, "JetMatching:nJetMax = 1");
      assertThat(shell.result("set").at("/samples/" + jets + "/crossSectionPb"))
          .isEqualTo(shell.result("set/jets-" + jets).get("crossSectionPb"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "4Q, apapaefs_4Q_input_4b2j_13.6_evgen, 0, MRSTMCal was not found",
    "4Q, apapaefs_4Q_input_4b2j_13.6_LHAPDF.template, 2, line 23: ${PDF} is a template's field",
    "4Q, apapaefs_6Qg_input, 0, NNPDF23_nlo_as_0119",
    "4Q, apapaefs_6Qg_input_6b1g_lhapdf_smoke, 0, line 5: ALPGEN counts points",
    "wjet, cms-genproductions_hvyn_input_M_100_OS, 0, line 19: v21 is not a key",
    "hvyn, cms-genproductions_hvyn_input_M_100_OS, 2, cannot be imported",
    "wjet, main32_unw.par, 2, starts with a line that holds its mode",
    "wjet, main32.unw, 2, Is it the right file"
  })
  void everyRealFileIsImportedOrToldWhyNot(String process, String name, int status, String words)
      throws Exception {
    Files.copy(Requirements.sharedFile("formats/samples/" + name), folder.resolve("input"));
    Shell.Ending ending = shell.call("import " + process + " @input");
    assertThat(ending.status()).as(ending.err()).isEqualTo(status);
    assertThat(ending.err()).contains(words);
    assertThat(ending.out().contains("process: " + process)).isEqualTo(status == 0);
  }
}
