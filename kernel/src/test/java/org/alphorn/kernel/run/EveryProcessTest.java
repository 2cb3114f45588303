package org.alphorn.kernel.run;

import static org.alphorn.kernel.run.Kinematics.eta;
import static org.alphorn.kernel.run.Kinematics.pt;
import static org.alphorn.kernel.run.Kinematics.smallestDeltaR;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.Event.Entry;
import org.alphorn.api.testing.TextCard;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The same checks for each bundled process, with its decays and cuts on their products. */
class EveryProcessTest {
  static List<String> variants() {
    return List.of(
        "process=wjet jets=2 decays.w=inclusive",
        "process=zjet jets=2 decays.z=tau beams.energies=7000,3000",
        "process=zjet jets=1 decays.z=neutrinos",
        "process=wcjet jets=1 beams.type=ppbar",
        "process=wqq jets=0 heavyQuark=top decays.top=semileptonic",
        "process=wqq jets=1 heavyQuark=charm",
        "process=zqq jets=0 heavyQuark=top decays.top=inclusive",
        "process=zqq jets=1",
        "process=2Q jets=1 decays.top=dileptonic",
        "process=2Q jets=2 heavyQuark=bottom",
        "process=2Q jets=2 bottomJets=true",
        "process=4Q jets=0 heavyQuarks=top,top decays.top=dileptonic",
        "process=4Q jets=0 heavyQuarks=charm,bottom",
        "process=QQh jets=1 decays.top=tau",
        "process=QQh jets=0 decays.higgs=inclusive",
        "process=Njets jets=4",
        "process=vbjets jets=0 bosons=W,W,Z decays.w=electron,hadronic decays.z=inclusive",
        "process=vbjets jets=2 bosons=H",
        "process=vbjets jets=0 bosons=Z,H decays.higgs=ww-leptonic");
  }

  /** With one more jet, so that there is a gluon. */
  @ParameterizedTest
  @MethodSource("variants")
  void amplitudesAreGaugeInvariant(String variant) {
    int jets = Integer.parseInt(TextCard.of(variant).values().get("jets"));
    GaugeInvariance.check(Runs.setup(variant + " jets=" + (jets + 1)));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void eventsKeepTheLawsPassTheCutsAndFollowTheWeights(String variant) throws IOException {
    String card =
        "events=4000 cuts.lepton.minPt=15 cuts.lepton.maxEta=2.4 cuts.lepton.minDeltaRJet=0.3 "
            + variant;
    List<Event> events = Runs.run(card).events();

    assertThat(events).hasSize(4000);
    for (Event event : events) {
      EventLaws.check(event);
      List<Entry> partons = cutPartons(event);
      List<Entry> leptons = Kinematics.chargedLeptons(event);
      assertThat(partons).allMatch(parton -> pt(parton) >= 20 && Math.abs(eta(parton)) <= 2.5);
      assertThat(leptons).allMatch(lepton -> pt(lepton) >= 15 && Math.abs(eta(lepton)) <= 2.4);
      assertThat(smallestDeltaR(partons, partons)).isGreaterThanOrEqualTo(0.7);
      assertThat(smallestDeltaR(leptons, partons)).isGreaterThanOrEqualTo(0.3);
    }
    Distributions.assertAgreement(
        card,
        events,
        1,
        Map.of(
            "scalar pT sum",
                event -> Kinematics.outgoing(event).stream().mapToDouble(Kinematics::pt).sum(),
            "boost", event -> event.entries().get(0).energy() / event.entries().get(1).energy(),
            "rapidity", event -> eta(Kinematics.outgoing(event).get(0)),
            "incoming flavour",
                event ->
                    event.entries().get(0).particle().pdg()
                        + 1e-3 * Math.tanh(eta(event.entries().get(2)))));
  }

  /** Jets, and the c and b quarks that the collision itself produces. */
  private static List<Entry> cutPartons(Event event) {
    return Kinematics.outgoing(event).stream()
        .filter(entry -> entry.parent() == Event.NO_PARENT && entry.particle().isColoured())
        .filter(entry -> Math.abs(entry.particle().pdg()) != 6)
        .toList();
  }
}
