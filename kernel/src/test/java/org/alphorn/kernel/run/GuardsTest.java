package org.alphorn.kernel.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.process.HardProcess;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.testing.TestModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuardsTest {
  @ParameterizedTest
  @CsvSource({
    "process=Njets jets=3 cuts.jet.minDeltaR=0, collinear",
    "process=Njets cuts.jet.minPt=0, above 0",
    "process=zjet cuts.lepton.minMass=0, photon's pole",
    "process=Njets cuts.jet.maxEta=1 cuts.jet.minDeltaR=4, No two jets",
    "process=wjet scale.value=0.1, Lambda",
    "process=wjet scale.value=1.5 scale.renormalisationFactor=0.5, Lambda",
    "process=2Q beams.sqrtS=0.3TeV, need more than 345.0 GeV"
  })
  void impossiblePhysicsIsRefusedBeforeAnyWork(String card, String words) {
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> Runs.prepare(card, TestModel.LANES))
        .withMessageContaining(words);
  }

  @ParameterizedTest
  @CsvSource({"MinPt, least pT", "MinDeltaR, least distance"})
  void aPluginThatForgetsACutIsRefused(String kind, String words) {
    String card = "process=wjet jets=2";
    HardProcess careless =
        Runs.withCuts(
            card,
            cuts ->
                cuts.stream().filter(cut -> !cut.getClass().getSimpleName().equals(kind)).toList());
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> Runs.prepare(careless, card, TestModel.LANES))
        .withMessageContainingAll(words, "infinite");
  }

  /** The built-in grid ends at Q = 10⁵ GeV and x = 10⁻⁷. */
  @ParameterizedTest
  @CsvSource({
    "scale.value=2e5, 1, 1",
    "scale.value=100 cuts.lepton.minMass=10, 0, 0",
    "scale.value=100 beams.sqrtS=1e6, 0.01, 0.9"
  })
  void theUseOfAPdfOutsideItsGridIsCounted(String setting, double min, double max) {
    RunResult result = Runs.run("process=wjet jets=0 events=0 precision=1 " + setting).result();
    assertThat(
            (double) result.trialsOutsidePdfGrid()
                / Math.round(result.trials() * result.cutEfficiency()))
        .isBetween(min, max);
  }

  @Test
  void aLongRunIsAnnouncedOnceAndAgainWhenItGrowsTenfold() {
    List<String> warnings = new ArrayList<>();
    double[] clock = {0};
    var warning = new LongRunWarning(1000, warnings::add, () -> clock[0]);
    warning.count(10_000_000);
    warning.expect(1e15, 1e15);
    clock[0] = 10;
    DoubleStream.of(1e9, 7.2e9, 3e10, 3.6e11).forEach(trials -> warning.expect(trials, trials));
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).contains("about 2.00 hours", "7.2e+06 trials for each event");
    assertThat(warnings.get(1)).contains("about 100 hours");
  }
}
