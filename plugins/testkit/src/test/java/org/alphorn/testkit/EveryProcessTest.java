package org.alphorn.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import org.alphorn.api.Plugin;
import org.alphorn.api.event.EventView;
import org.alphorn.api.event.Role;
import org.alphorn.api.output.Event;
import org.alphorn.api.process.HardProcess;
import org.alphorn.api.testing.TextCard;
import org.alphorn.launcher.Library;
import org.alphorn.launcher.job.Job;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The kit's checks for each bundled process, with its decays and cuts on their products. */
class EveryProcessTest {
  static final Library ALPHORN = Library.withPlugins();
  static final PluginChecks CHECKS = new PluginChecks(ALPHORN);

  static List<String> variants() {
    return List.of(
        "process=wjet jets=0 beams.energies=[7000,4000]",
        "process=wjet jets=2 decays.w=inclusive",
        "process=wjet jets=3 wCharge=plus beams.type=ppbar beams.sqrtS=2000",
        "process=zjet jets=2 decays.z=tau beams.energies=[7000,3000]",
        "process=zjet jets=1 decays.z=neutrinos",
        "process=wcjet jets=1 beams.type=ppbar",
        "process=wqq jets=0 heavyQuark=top decays.top=semileptonic",
        "process=wqq jets=1 heavyQuark=charm",
        "process=zqq jets=0 heavyQuark=top decays.top=inclusive",
        "process=zqq jets=1",
        "process=2Q jets=1 decays.top=dileptonic",
        "process=2Q jets=2 heavyQuark=bottom",
        "process=2Q jets=2 bottomJets=true",
        "process=4Q jets=0 heavyQuarks=[top,top] decays.top=dileptonic",
        "process=4Q jets=0 heavyQuarks=[charm,bottom]",
        "process=QQh jets=1 decays.top=tau",
        "process=QQh jets=0 decays.higgs=inclusive",
        "process=Njets jets=4",
        "process=vbjets jets=0 bosons=[W,W,Z] decays.w=[electron,hadronic] decays.z=inclusive",
        "process=vbjets jets=2 bosons=H",
        "process=vbjets jets=0 bosons=[Z,H] decays.higgs=ww-leptonic",
        "process=custom jets=1 outgoing=[t,t~,W] decays.top=semileptonic decays.w=muon",
        "process=custom jets=0 outgoing=[e+,e-,a]",
        "process=custom jets=0 outgoing=[mu+,mu-,e+,ve]",
        "process=custom jets=1 outgoing=[t] lightFlavours=5 decays.top=electron");
  }

  /** With one more jet than the kit sees, so that there is a gluon. */
  @ParameterizedTest
  @MethodSource("variants")
  void amplitudesAreGaugeInvariant(String variant) {
    int jets = Integer.parseInt(TextCard.of(variant).values().get("jets"));
    Job job =
        ALPHORN.yaml("lightFlavours: 4").set(variant.split(" ")).set("jets=" + (jets + 1)).job();
    assertThat(WardIdentity.largestResidue(job.generator().physics()).orElseThrow())
        .isLessThan(1e-20);
  }

  @ParameterizedTest
  @MethodSource("variants")
  void eventsKeepTheLawsPassTheCutsAndFollowTheWeights(String variant) throws IOException {
    String card =
        "cuts.lepton.minPt=15 cuts.lepton.maxEta=2.4 cuts.lepton.minDeltaRJet=0.3 " + variant;
    List<Event> events =
        CHECKS.process(
            plugin(HardProcess.class, TextCard.of(card).values().get("process")), card.split(" "));
    assertThat(events).hasSize(4000);
    for (Event event : events) {
      EventView view = event.view();
      int[] partons = those(view, Role.JET, Role.CHARM, Role.BOTTOM);
      for (int parton : partons) {
        assertThat(
                view.pt(parton) >= 20
                    && Math.abs(view.eta(parton)) <= 2.5
                    && isolation(view, parton, partons) >= 0.7)
            .isTrue();
      }
      for (int lepton : those(view, Role.LEPTON)) {
        assertThat(
                view.pt(lepton) >= 15
                    && Math.abs(view.eta(lepton)) <= 2.4
                    && isolation(view, lepton, partons) >= 0.3)
            .isTrue();
      }
    }
  }

  static <T extends Plugin> T plugin(Class<T> contract, String name) {
    return ServiceLoader.load(contract).stream()
        .map(ServiceLoader.Provider::get)
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static int[] those(EventView view, Role... roles) {
    return IntStream.range(0, view.particles())
        .filter(i -> List.of(roles).contains(view.role(i)))
        .toArray();
  }

  private static double isolation(EventView view, int a, int[] others) {
    return IntStream.of(others)
        .filter(b -> b != a)
        .mapToDouble(
            b ->
                Math.hypot(
                    view.eta(a) - view.eta(b),
                    Math.IEEEremainder(view.phi(a) - view.phi(b), 2 * Math.PI)))
        .reduce(Double.POSITIVE_INFINITY, Math::min);
  }
}
