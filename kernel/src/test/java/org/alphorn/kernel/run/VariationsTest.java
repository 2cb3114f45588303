package org.alphorn.kernel.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.event.Role;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.pdf.LambdaCoupling;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.testing.TestModel;
import org.alphorn.kernel.testing.ToySet;
import org.alphorn.kernel.variation.Uncertainty;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each variation against a run of its own. */
class VariationsTest {
  @TempDir static Path folder;
  private static String toy;

  @BeforeAll
  static void writeSet() throws IOException {
    toy = " pdf=" + ToySet.write(folder);
  }

  /** With matching; with an antiproton; and with diagrams of different orders in α_s. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "process=wjet jets=2 wCharge=plus matching.scheme=mlm",
        "process=2Q beams.type=ppbar beams.sqrtS=1960",
        "process=vbjets bosons=W+,W+ jets=2 subprocesses.keep=qq->* cuts.jet.maxEta=4"
      })
  void theMeanOfEachWeightIsTheCrossSectionOfThatChoice(String process) {
    String card = process + toy;
    Runs.Outcome run = Runs.run(card + " events=3000 variations.scale=true variations.pdf=true");
    List<Uncertainty.Varied> varied =
        run.result().uncertainties().stream().flatMap(each -> each.variations().stream()).toList();
    assertThat(varied)
        .extracting(Uncertainty.Varied::id)
        .containsExactly(1001, 1002, 1003, 1004, 1005, 1006, 1007, 1008, 1009, 2001, 2002, 2003);
    Map.of(
            7,
            " scale.renormalisationFactor=0.5 scale.factorisationFactor=2",
            4,
            " scale.renormalisationFactor=2 scale.factorisationFactor=2",
            11,
            toy + "/2")
        .forEach(
            (index, change) -> {
              double mean =
                  run.result().crossSectionPb()
                      * run.events().stream()
                          .mapToDouble(event -> event.variations().get(index))
                          .average()
                          .orElseThrow();
              RunResult own = Runs.run(card + change + " events=0 seed=2").result();
              assertThat(varied.get(index).crossSectionPb())
                  .isCloseTo(mean, withinPercentage(1e-9));
              assertThat(mean)
                  .as(change)
                  .isCloseTo(
                      own.crossSectionPb(),
                      within(4 * Math.hypot(own.errorPb(), varied.get(index).errorPb())));
            });
  }

  @Test
  void theScaleUncertaintyIsTheEnvelopeOfSevenPointsAlsoWithoutEvents() {
    RunResult result =
        Runs.run("process=Njets jets=2 scale.value=100 events=0 variations.scale=true").result();
    Uncertainty scale = result.uncertainties().get(0);
    double[] sigma =
        scale.variations().stream().mapToDouble(Uncertainty.Varied::crossSectionPb).toArray();
    var coupling = new LambdaCoupling(0.146, 1);
    assertThat(sigma[3] / result.crossSectionPb())
        .isCloseTo(Math.pow(coupling.at(200) / coupling.at(100), 2), within(1e-9));
    // At this small x the densities grow with their scale, so the opposite pairs would lie furthest
    // out.
    assertThat(scale.upPb())
        .isCloseTo(sigma[6] - sigma[0], within(1e-3))
        .isLessThan(sigma[7] - sigma[0]);
    assertThat(scale.downPb()).isCloseTo(sigma[0] - sigma[3], within(1e-3));
  }

  @Test
  void aFifthFlavourActsLikeTheStrangeQuarkThatItEquals() {
    String card = "process=zjet jets=1 lightFlavours=5 events=200 precision=0.005" + toy;
    Runs.Outcome bottom = Runs.run(card + " subprocesses.keep=bg->*");
    RunResult strange = Runs.run(card + " subprocesses.keep=sg->* seed=2 lightFlavours=4").result();
    assertThat(bottom.result().crossSectionPb())
        .isCloseTo(
            strange.crossSectionPb(),
            within(4 * Math.hypot(strange.errorPb(), bottom.result().errorPb())));
    assertThat(bottom.events())
        .allSatisfy(
            event ->
                assertThat(Kinematics.jets(event))
                    .singleElement()
                    .matches(jet -> jet.particle() == Particle.BOTTOM && jet.role() == Role.JET));
  }

  @ParameterizedTest
  @CsvSource({
    "process=wjet variations.pdf=true, no error members",
    "process=wjet variations.pdf=Absent, not found",
    "process=wqq lightFlavours=5, massive b",
    "process=vbjets jets=1 lightFlavours=5, top quark",
    "process=wjet matching.ktFactor=2, without matching",
    "process=wjet jets=2 matching.scheme=mlm matching.maxJets=1, below this sample",
    "process=wjet matching.scheme=mlm matching.jetPt=10, gap"
  })
  void whatCannotWorkIsRefused(String card, String words) {
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> Runs.prepare(card, TestModel.LANES))
        .withMessageContaining(words);
  }
}
