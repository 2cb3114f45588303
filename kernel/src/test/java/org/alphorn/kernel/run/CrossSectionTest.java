package org.alphorn.kernel.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.alphorn.api.card.BadInputException;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.testing.TestModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrossSectionTest {
  private static final String PEERS =
      "beams.sqrtS=14000 scale.value=91.188 model.topMass=175 model.cabibboSin=0 ";

  /** Sherpa, MadEvent and AmpliCol. The 1.5% covers their interpolation of the PDF's table. */
  @ParameterizedTest
  @CsvSource({
    "process=wjet wCharge=plus jets=2, 685.6, 1.9",
    "process=wjet wCharge=plus jets=3, 224.1, 0.6",
    "process=2Q jets=1, 677, 1.1",
    "process=2Q jets=2, 416.5, 1.2",
    "process=Njets jets=4, 2866000, 4000"
  })
  void agreesWithOtherGenerators(String card, double reference, double error) {
    assertAgree(integrate(PEERS + card), reference, error, 0.015);
  }

  /** The 3% covers the fit to CTEQ5L that ALPGEN used. */
  @ParameterizedTest
  @CsvSource({
    "jets=0 beams.sqrtS=14000, 18068, 4",
    "jets=1 beams.sqrtS=14000, 3412, 4",
    "jets=0 beams.sqrtS=2000 beams.type=ppbar, 2087, 0.6",
    "jets=2 beams.sqrtS=2000 beams.type=ppbar, 37.3, 0.2",
    "process=wqq jets=1 beams.sqrtS=14000, 3.013, 0.009",
    "process=wcjet jets=0 beams.sqrtS=14000, 418.9, 0.8",
    "process=zjet jets=2 beams.sqrtS=14000 cuts.lepton.minMass=80 cuts.lepton.maxMass=100, 104.6, 0.2",
    "process=zqq jets=0 beams.sqrtS=14000 cuts.lepton.minMass=80 cuts.lepton.maxMass=100, 1.84, 0.005",
    "process=4Q jets=0 beams.sqrtS=14000, 1.35, 0.01",
    "process=QQh jets=0 beams.sqrtS=14000, 0.401, 0.002",
    "'process=vbjets bosons=W,W,W scale.choice=sum-of-masses beams.sqrtS=14000', 0.13, 0.001",
    "process=Njets jets=2 beams.sqrtS=14000, 3.75e8, 1e6"
  })
  void agreesWithThePaper(String card, double reference, double error) {
    assertAgree(
        integrate(
            "process=wjet model.lambda5=0.1437 model.topMass=175 model.higgsMass=120 " + card),
        reference,
        error,
        0.03);
  }

  /** Unequal beams have no mirrored channels, so this also tests the mirroring. */
  @Test
  void boostingTheBeamsLeavesACrossSectionWithoutRapidityCuts() {
    String card = "process=wjet jets=2 cuts.jet.maxEta=999 cuts.jet.minPt=40 ";
    RunResult equal = integrate(card + "beams.sqrtS=4000");
    RunResult boosted = integrate(card + "beams.energies=8000,500");
    assertThat(boosted.channels()).isEqualTo(2 * equal.channels());
    assertAgree(boosted, equal.crossSectionPb(), equal.errorPb(), 0);
  }

  @ParameterizedTest
  @CsvSource({"muon, 1", "leptonic, 3", "hadronic, 6", "inclusive, 9"})
  void decayModesScaleTheCrossSection(String mode, double factor) {
    RunResult electron = integrate("process=wjet jets=1");
    RunResult other = integrate("process=wjet jets=1 seed=2 decays.w=" + mode);
    assertAgree(other, factor * electron.crossSectionPb(), factor * electron.errorPb(), 0);
  }

  /** The far tail is a millionth of the whole, so the warm-up has to find it. */
  @Test
  void massWindowsAddUpFarFromThePeak() {
    String card = "process=wjet jets=0 ";
    RunResult near = integrate(card + "cuts.lepton.minMass=1000 cuts.lepton.maxMass=1300");
    RunResult far = integrate(card + "cuts.lepton.minMass=1300");
    double error = Math.hypot(near.errorPb(), far.errorPb());
    assertAgree(
        integrate(card + "cuts.lepton.minMass=1000"),
        near.crossSectionPb() + far.crossSectionPb(),
        error,
        0);
    RunResult hard = integrate(card + "cuts.lepton.minPt=500");
    assertAgree(
        integrate(card + "cuts.lepton.minPt=500 cuts.lepton.minMass=1000"),
        hard.crossSectionPb(),
        hard.errorPb(),
        0);
  }

  @Test
  void subprocessClassesAddUpToTheTotal() {
    RunResult result = integrate("process=wjet jets=1 wCharge=plus");
    assertThat(result.classes())
        .extracting(RunResult.SubprocessClass::name)
        .containsExactlyInAnyOrder("q g -> W+ q", "q~ g -> W+ q~", "q q~ -> W+ g");
    RunResult kept = integrate("process=wjet jets=1 wCharge=plus subprocesses.drop=q~g*,qq~->*");
    assertAgree(
        kept, result.classes().get(0).crossSectionPb(), result.classes().get(0).errorPb(), 0);
    assertThat(result.classes().stream().mapToDouble(each -> each.crossSectionPb()).sum())
        .isCloseTo(result.crossSectionPb(), within(1e-9));
  }

  /** The W couples u to s with sin²θc, and the filter can tell the flavours apart. */
  @Test
  void subprocessesCanBeChosenByFlavour() {
    String card = "process=wjet jets=1 subprocesses.keep=ug->W+";
    RunResult down = integrate(card + "d");
    assertAgree(integrate(card + "s seed=2"), down.crossSectionPb() / 19, down.errorPb() / 19, 0);
  }

  @Test
  void aDecayingHiggsTakesItsBranchingRatio() {
    String card = "process=vbjets bosons=Z,H model.higgsDecays=tree-level ";
    RunResult stable = integrate(card);
    assertAgree(
        integrate(card + "seed=2 decays.higgs=inclusive"),
        stable.crossSectionPb(),
        stable.errorPb(),
        0);
    RunResult tau = integrate(card + "decays.higgs=tau");
    double ratio =
        3
            * Math.pow(4.75 / 1.777, 2)
            * Math.pow((125 * 125 - 9.5 * 9.5) / (125 * 125 - 3.554 * 3.554), 1.5);
    assertAgree(
        integrate(card + "seed=2 decays.higgs=bottom"),
        ratio * tau.crossSectionPb(),
        ratio * tau.errorPb(),
        0);
  }

  @ParameterizedTest
  @CsvSource({
    "beams.sqrtS=14, Raise the energy",
    "cuts.lepton.minMass=20000, Raise the energy",
    "jets=2 cuts.jet.minDeltaR=0, infinite",
    "maxLightQuarkPairs=0, No diagram",
    "scale.value=0.1, Lambda",
    "scale.choice=fixed, scale.value",
    "scale.choice=ht scale.value=80, no effect",
    "jets=0 scale.choice=jet-pt, w-mass-and-w-pt",
    "decays.w=positron, electron",
    "mapper=rambo, colour-ordered",
    "subprocesses.keep=qq->*, q g -> W+ q",
    "subprocesses.drop=*, No subprocess class",
    "process=zjet cuts.lepton.minMass=0, photon",
    "process=vbjets model.higgsMass=500, wider than 10 GeV",
    "'process=vbjets bosons=W,W,W,W,W,W jets=3', at most 8",
    "process=vbjets bosons=H, Add jets",
    "'process=vbjets decays.w=hadronic,inclusive', overlap",
    "process=vbjets decays.z=muon, no Z boson",
    "process=zjet cuts.lepton.maxMass=30, is empty",
    "process=2Q heavyQuark=bottom decays.top=dileptonic, no top",
    "process=2Q decays.top=dileptonic model.topMass=80, closed"
  })
  void impossibleCardsAreRefusedBeforeAnyWork(String card, String cure) {
    assertThatThrownBy(() -> Runs.prepare("process=wjet " + card, TestModel.LANES))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cure);
  }

  @ParameterizedTest
  @CsvSource({
    "jets=0 cuts.lepton.minPt=100 cuts.lepton.maxMass=90, passes the cuts",
    "process=2Q decays.top=muon cuts.lepton.minPt=7000, passes the cuts",
    "scale.choice=jet-pt cuts.jet.minPt=0.1, The scale falls"
  })
  void cardsThatFailOnlyAtTheFirstPointsAreRefusedThere(String card, String cause) {
    assertThatThrownBy(() -> Runs.run("process=wjet " + card))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private static RunResult integrate(String card) {
    return Runs.run("events=0 precision=0.004 " + card).result();
  }

  private static void assertAgree(RunResult result, double value, double error, double allowance) {
    double tolerance = 3 * Math.hypot(error, result.errorPb()) + allowance * value;
    assertThat(result.crossSectionPb()).isCloseTo(value, within(tolerance));
  }
}
