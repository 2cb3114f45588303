package org.alphorn.kernel.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.Event.Entry;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.testing.TestModel;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpinCorrelationTest {
  /** With a massless b, F₀ = mt²/(mt² + 2mW²) and the rest is left-handed. */
  @Test
  void theWFromATopHasItsHelicityFractions() {
    List<Event> events =
        Runs.run("process=2Q decays.top=dileptonic model.bottomMass=0.001 events=40000").events();
    double left = 2 * 80.41 * 80.41 / (172.5 * 172.5 + 2 * 80.41 * 80.41);
    for (int side = 0; side < 2; side++) {
      int top = 2 + 5 * side;
      int lepton = top + 4 - side;
      ToDoubleFunction<Event> cosine =
          event -> {
            double[] w = momentum(event.entries().get(top + 2));
            return -direction(atRest(momentum(event.entries().get(top)), w))
                .dotProduct(direction(atRest(momentum(event.entries().get(lepton)), w)));
          };
      assertMean(events, cosine, -left / 2);
      assertMean(events, event -> Math.pow(cosine.applyAsDouble(event), 2), (1 + left) / 5);
    }
  }

  /** Quarks annihilate to a spin triplet, for which the leptons' opening angle has ⟨cos⟩ = −1/9. */
  @Test
  void topsFromAQuarkPairFormATriplet() {
    String card = "process=2Q decays.top=dileptonic events=30000 subprocesses.keep=qq~*";
    assertMean(Runs.run(card).events(), SpinCorrelationTest::openingCosine, -1.0 / 9);
    assertMean(
        Runs.run(card + " decays.spinCorrelations=false").events(),
        SpinCorrelationTest::openingCosine,
        0);
  }

  /** At threshold gluons fuse to a singlet, with ⟨cos⟩ = 1/3. These beams keep β² near 0.002. */
  @Test
  void topsFromGluonsAtThresholdFormASinglet() {
    String card =
        "process=2Q decays.top=dileptonic events=10000 subprocesses.keep=gg* beams.sqrtS=347";
    assertMean(Runs.run(card).events(), SpinCorrelationTest::openingCosine, 1.0 / 3);
  }

  @ParameterizedTest
  @CsvSource({
    "process=2Q jets=1, semileptonic, 36, 81",
    "process=2Q jets=1, muon, 12, 81",
    "process=QQh, dileptonic, 9, 81",
    "process=wqq heavyQuark=top, hadronic, 36, 81",
    "process=zqq heavyQuark=top, inclusive, 1, 1",
    "'process=4Q heavyQuarks=top,top', dileptonic, 24, 81"
  })
  void decaysMultiplyACrossSectionByTheirBranchingRatio(
      String process, String mode, int over, double under) {
    String card = process + " events=0 precision=0.005";
    assertRatio(
        Runs.run(card + " decays.top=" + mode).result(), Runs.run(card).result(), over / under);
  }

  @Test
  void bosonsDecayWithTheirBranchingRatiosAndSpins() {
    String card = "process=vbjets beams.type=ppbar beams.sqrtS=2000 precision=0.005 events=20000 ";
    var stable = Runs.run(card + "bosons=W,W");
    var decayed = Runs.run(card + "bosons=W,W decays.w=electron,hadronic");
    assertRatio(decayed.result(), stable.result(), 2 * 6.0 / 81);

    // The lepton from a Z is left-handed in proportion to the square of that coupling.
    var z = Runs.run(card + "bosons=Z,H decays.z=electron");
    double right = TestModel.MODEL.sinSquaredWeakAngle();
    double left = right - 0.5;
    assertMean(
        z.events(),
        event -> event.entries().get(3).helicity(),
        (right * right - left * left) / (right * right + left * left));
  }

  /** Of the two leptons, each in its own top's rest frame, reached from that of the pair. */
  private static double openingCosine(Event event) {
    double[] top = momentum(event.entries().get(2));
    double[] antitop = momentum(event.entries().get(7));
    double[] pair = {
      top[0] + antitop[0], top[1] + antitop[1], top[2] + antitop[2], top[3] + antitop[3]
    };
    double[] positron = atRest(atRest(momentum(event.entries().get(6)), pair), atRest(top, pair));
    double[] electron =
        atRest(atRest(momentum(event.entries().get(10)), pair), atRest(antitop, pair));
    return direction(positron).dotProduct(direction(electron));
  }

  private static void assertRatio(RunResult part, RunResult whole, double ratio) {
    double error = Math.hypot(part.errorPb(), ratio * whole.errorPb());
    assertThat(part.crossSectionPb())
        .isCloseTo(ratio * whole.crossSectionPb(), within(3.5 * error));
  }

  private static void assertMean(
      List<Event> events, ToDoubleFunction<Event> observable, double expected) {
    var sample = new SummaryStatistics();
    events.forEach(event -> sample.addValue(observable.applyAsDouble(event)));
    double error = Math.sqrt(sample.getVariance() / events.size());
    assertThat(sample.getMean()).isCloseTo(expected, within(3.5 * error));
  }

  private static double[] momentum(Entry entry) {
    return new double[] {entry.energy(), entry.px(), entry.py(), entry.pz()};
  }

  private static Vector3D direction(double[] p) {
    return new Vector3D(p[1], p[2], p[3]).normalize();
  }

  private static double[] atRest(double[] p, double[] frame) {
    double mass = Math.sqrt(TestModel.dot(frame, frame));
    double energy = TestModel.dot(p, frame) / mass;
    double pull = (p[0] + energy) / (frame[0] + mass);
    return new double[] {
      energy, p[1] - pull * frame[1], p[2] - pull * frame[2], p[3] - pull * frame[3]
    };
  }
}
