package org.alphorn.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A run names the defaults and approximations that can move its answer, and no others. */
class WarningsIT {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "process: zjet | between 40 and 200 GeV | cuts.lepton.minMass=40",
        "process: custom, outgoing: [e+, e-, mu+, mu-] | above 40 GeV | cuts.lepton.minMass=40",
        "process: Njets, jets: 4 | 3 or more light quark lines | maxLightQuarkPairs=3",
        "process: zjet, jets: 0 | no b quarks | lightFlavours=4",
        "process: wjet, jets: 2 | no b quarks | lightFlavours=5",
        "process: 2Q, heavyQuark: charm, jets: 1 | only d, u and s | heavyQuark=bottom",
        "process: custom, outgoing: [W+, b, b~] | fewest electroweak couplings | orders=all",
        "process: 2Q, cuts.lepton.minPt: 20 | no event has a charged lepton | decays.top=muon",
        "process: 2Q, cuts.lepton.minPt: 20, decays.top: inclusive | Some decays give no | decays.top=muon",
        "process: wjet, jets: 0, cuts.jet.minPt: 30 | there are no jets | jets=1",
        "process: wjet, cuts.bottom.minPt: 30 | names no bottom quark | process=wqq",
        "process: zjet, decays.z: tau, cuts.lepton.minMass: 4 | Near its threshold | cuts.lepton.minMass=40",
        "process: QQh, decays.higgs: tau, model.higgsDecays: tree-level | not those of nature | model.higgsDecays=corrected",
        "process: QQh, heavyQuark: bottom | pole mass | heavyQuark=top",
        "process: QQh, model.higgsMass: 600 | on its mass shell | model.higgsMass=200",
        "process: wjet, model.wWidth: 2.5 | branching ratios add up to | model.wWidth=2.05",
        "process: 2Q, model.topWidth: 1.33 | model.topWidth has no effect | model.topWidth=1.48",
        "process: vbjets, jets: 2 | cuts a hole | jets=1"
      })
  void aWarningIsGivenUntilItsCauseIsGone(String keys, String words, String cure)
      throws IOException {
    assertThat(shell(keys).succeed("check @c.yaml").err()).contains(words);
    assertThat(shell(keys).succeed("check @c.yaml --set " + cure).err()).doesNotContain(words);
  }

  @ParameterizedTest
  @ValueSource(strings = {"process: wjet", "process: 2Q", "process: QQh, decays.higgs: bottom"})
  void aCardWithoutSuchDefaultsGetsNoWarning(String keys) throws IOException {
    assertThat(shell(keys).succeed("check @c.yaml").err()).isEmpty();
  }

  @Test
  void warningsAndTheMassWindowReachTheResultAndTheReport() throws IOException {
    Shell shell = shell("process: zjet, jets: 0, events: 0, precision: 1");
    String words = "between 40 and 200 GeV";
    assertThat(shell.succeed("run @c.yaml --out @r").err()).contains(words);
    assertThat(shell.result("r").get("warnings").toString()).contains(words);
    assertThat(folder.resolve("r/report.html")).content().contains(words);
    assertThat(shell.succeed("check @c.yaml").out())
        .containsPattern("cuts\\.lepton\\.maxMass\\W+200");
  }

  @Test
  void aPdfWithThreeFlavoursIsNamed() throws IOException {
    Path set = Files.createDirectory(folder.resolve("three"));
    Files.writeString(
        set.resolve("three.info"),
        """
        Format: lhagrid1
        NumMembers: 1
        Flavors: [-3, -2, -1, 1, 2, 3, 21]
        AlphaS_Type: ipol
        AlphaS_Qs: [1, 10, 100, 10000]
        AlphaS_Vals: [0.4, 0.18, 0.12, 0.07]
        """);
    Files.writeString(
        set.resolve("three_0000.dat"),
        "PdfType: central\nFormat: lhagrid1\n---\n1e-7 1e-4 0.1 1\n1 10 100 10000\n-3 -2 -1 1 2 3 21\n"
            + "1 1 1 1 1 1 1\n".repeat(16)
            + "---\n");
    Shell shell = shell("process: zjet, pdf: " + set);
    assertThat(shell.succeed("check @c.yaml --set lightFlavours=5").err())
        .contains("The pdf has no c and no b", "lightFlavours is 5");
    assertThat(shell.succeed("check @c.yaml").err())
        .contains("The pdf has no c,")
        .doesNotContain("no b quarks");
  }

  private Shell shell(String keys) throws IOException {
    Files.writeString(folder.resolve("c.yaml"), "{" + keys + "}");
    return new Shell(folder);
  }
}
