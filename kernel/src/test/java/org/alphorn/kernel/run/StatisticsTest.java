package org.alphorn.kernel.run;

import static org.alphorn.kernel.run.Kinematics.jets;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.Event.Entry;
import org.alphorn.kernel.identity.RunIdentity;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.testing.TestModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatisticsTest {
  @Test
  void unweightedAndWeightedDistributionsAgree() throws IOException {
    String card = "process=wjet jets=2 events=60000";
    Distributions.assertAgreement(
        card,
        Runs.run(card).events(),
        10,
        Map.of(
            "jet pT", event -> Kinematics.pt(hardestJet(event)),
            "jet rapidity", event -> Kinematics.eta(hardestJet(event)),
            "smallest distance", event -> Kinematics.smallestDeltaR(jets(event), jets(event)),
            "lepton rapidity", event -> Kinematics.eta(Kinematics.chargedLeptons(event).get(0)),
            "incoming flavour", event -> event.entries().get(0).particle().pdg(),
            "jet flavour", event -> hardestJet(event).particle().pdg()));
  }

  /** Thirty pulls measure their width to 13%. The runs share the first one's warm-up. */
  @ParameterizedTest
  @ValueSource(strings = {"jets=1 events=0", "jets=2 events=500"})
  void quotedErrorIsTheSpreadOverSeeds(String goal, @TempDir Path folder) throws IOException {
    List<RunResult> results = new ArrayList<>();
    for (int seed = 1; seed <= 30; seed++) {
      Generator generator =
          Runs.prepare("process=wjet wCharge=plus " + goal + " seed=" + seed, TestModel.LANES);
      results.add(
          Runs.run(generator.withWarmUp(folder.resolve("grids"), RunIdentity.of(Map.of())), 2)
              .result());
    }
    double mean = results.stream().mapToDouble(RunResult::crossSectionPb).average().orElseThrow();
    double squares =
        results.stream()
            .mapToDouble(r -> Math.pow((r.crossSectionPb() - mean) / r.errorPb(), 2))
            .sum();
    assertThat(Math.sqrt(squares / 29)).isCloseTo(1, within(3 * 0.13));
    assertThat(results).allMatch(result -> result.errorPb() <= 0.01 * result.crossSectionPb());
  }

  private static Entry hardestJet(Event event) {
    return jets(event).stream().max(Comparator.comparingDouble(Kinematics::pt)).orElseThrow();
  }
}
