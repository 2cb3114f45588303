package org.alphorn.kernel.run;

import static org.alphorn.kernel.run.Kinematics.eta;
import static org.alphorn.kernel.run.Kinematics.pt;
import static org.alphorn.kernel.run.Kinematics.smallestDeltaR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.alphorn.api.model.Particle;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.Event.Entry;
import org.alphorn.kernel.run.Runs.Outcome;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.kernel.testing.TestModel;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EventsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "jets=0 beams.energies=7000,4000",
        "jets=1 beams.type=ppbar beams.sqrtS=1960 decays.w=inclusive",
        "jets=2 beams.energies=1500,6500 decays.w=tau",
        "jets=3 decays.w=muon",
        "jets=4 wCharge=minus maxLightQuarkPairs=3 precision=0.1"
      })
  void everyEventPassesTheCuts(String variant) {
    Outcome outcome =
        Runs.run(
            "process=wjet events=777 cuts.jet.minPt=30 cuts.jet.maxEta=2 cuts.jet.minDeltaR=0.5"
                + " cuts.lepton.minPt=25 cuts.lepton.maxEta=1.5 cuts.lepton.minDeltaRJet=0.4"
                + " cuts.missing.minPt=15 cuts.lepton.minMass=70 cuts.lepton.maxMass=85 "
                + variant);
    assertThat(outcome.events()).hasSize(777);
    assertThat(outcome.result().overweightShare()).isBetween(0.0, 0.001);
    for (Event event : outcome.events()) {

      List<Entry> jets = Kinematics.jets(event);
      List<Entry> leptons = Kinematics.chargedLeptons(event);
      assertThat(jets).hasSize(variant.charAt(5) - '0');
      assertThat(jets).allMatch(jet -> pt(jet) >= 30 && Math.abs(eta(jet)) <= 2);
      assertThat(leptons).allMatch(lepton -> pt(lepton) >= 25 && Math.abs(eta(lepton)) <= 1.5);
      assertThat(smallestDeltaR(jets, jets)).isGreaterThanOrEqualTo(0.5);
      assertThat(smallestDeltaR(leptons, jets)).isGreaterThanOrEqualTo(0.4);
      assertThat(event.entries()).noneMatch(each -> each.particle().isNeutrino() && pt(each) < 15);
      if (!leptons.isEmpty()) {
        assertThat(event.entries().get(2).mass()).isBetween(70.0, 85.0);
      }
    }
  }

  @Test
  void theMassWindowIsOnTheOffShellPairOrElseOnTheChargedLeptons() {
    String card =
        "events=300 precision=0.1 heavyQuark=top decays.top=dileptonic cuts.lepton.minMass=85 cuts.lepton.maxMass=95";
    for (String process : List.of("2Q", "zqq")) {
      for (Event event : Runs.run(card + " process=" + process).events()) {
        List<Entry> leptons = Kinematics.chargedLeptons(event);
        Entry a = leptons.get(leptons.size() - 2);
        Entry b = leptons.get(leptons.size() - 1);
        double product =
            a.energy() * b.energy() - a.px() * b.px() - a.py() * b.py() - a.pz() * b.pz();
        assertThat(Math.sqrt(2 * product + a.mass() * a.mass() + b.mass() * b.mass()))
            .isBetween(85.0, 95.0);
      }
    }
  }

  /** V − A: the fermion is left-handed, and follows the quark as (1 + cos θ)². */
  @Test
  void leptonsHaveTheHelicityAndAngleOfTheWeakInteraction() {
    List<Event> events = Runs.run("process=wjet jets=0 events=20000").events();
    double sum = 0;
    for (Event event : events) {
      Entry fermion = event.entries().get(3);
      Entry antifermion = event.entries().get(4);
      boolean quarkFirst = event.entries().get(0).particle().hasColour();
      assertThat(List.of(fermion.helicity(), antifermion.helicity())).containsExactly(-1, 1);
      assertThat(event.entries().get(quarkFirst ? 0 : 1).helicity()).isEqualTo(-1);
      sum += (quarkFirst ? 1 : -1) * Math.tanh((eta(fermion) - eta(antifermion)) / 2);
    }
    assertThat(sum / events.size()).isCloseTo(0.5, within(4 * Math.sqrt(0.15 / events.size())));
  }

  @Test
  void decayFlavoursHaveTheirShares() {
    List<Event> events = Runs.run("process=wjet jets=0 decays.w=inclusive events=40000").events();
    List<Integer> upTypes = List.of(12, 14, 16, 2, 4);
    long[] counts = new long[7];
    for (Event event : events) {
      List<Integer> pair =
          Kinematics.outgoing(event).stream()
              .map(entry -> Math.abs(entry.particle().pdg()))
              .sorted(Comparator.comparing(code -> code % 2))
              .toList();
      counts[upTypes.indexOf(pair.get(0)) + (pair.get(0) - pair.get(1) == 1 ? 0 : 2)]++;
    }
    double[] expected = {1, 1, 1, 3 * 0.95, 3 * 0.95, 3 * 0.05, 3 * 0.05};
    assertThat(new ChiSquareTest().chiSquareTest(expected, counts)).isGreaterThan(1e-3);
  }

  @Test
  void neighbouringEventsAreIndependentAndAnyFirstPartIsFair() {
    List<Event> events = Runs.run("process=wjet jets=1 events=20000").events();
    ToIntFunction<Event> kind =
        event ->
            (event.entries().get(2).particle() == Particle.W_PLUS ? 3 : 0)
                + (event.entries().get(0).particle() == Particle.GLUON
                    ? 0
                    : event.entries().get(1).particle() == Particle.GLUON ? 1 : 2);
    long[][] pairs = new long[6][6];
    long[][] parts = new long[2][6];
    for (int i = 0; i < events.size(); i += 2) {
      pairs[kind.applyAsInt(events.get(i))][kind.applyAsInt(events.get(i + 1))]++;
      parts[i < 1000 ? 0 : 1][kind.applyAsInt(events.get(i))]++;
    }
    assertThat(new ChiSquareTest().chiSquareTest(pairs)).isGreaterThan(1e-3);
    assertThat(new ChiSquareTest().chiSquareTest(parts)).isGreaterThan(1e-3);
  }

  @Test
  void oneSeedGivesTheSameEventsOnAnyThreadsAndLanes() {
    String card = "process=wjet jets=2 events=3000 warmUp.iterations=3";
    Outcome first = Runs.run(Runs.prepare(card, TestModel.LANES), 1);
    for (Outcome other :
        List.of(
            Runs.run(Runs.prepare(card, TestModel.LANES), 5),
            Runs.run(Runs.prepare(card, Lanes.atMost(1)), 2))) {
      assertThat(other.events()).isEqualTo(first.events());
      assertThat(other.result().crossSectionPb()).isEqualTo(first.result().crossSectionPb());
    }
  }

  @Test
  void differentSeedsShareNoEvent() {
    long distinct =
        List.of(0, 1, 2, 3).stream()
            .flatMap(
                seed -> Runs.run("process=wjet jets=1 events=5000 seed=" + seed).events().stream())
            .mapToDouble(event -> event.entries().get(2).mass() + event.scale())
            .distinct()
            .count();
    assertThat(distinct).isEqualTo(20_000);
  }
}
