package org.alphorn.kernel.physics;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.alphorn.api.decay.DecayChannel;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.api.process.Cuts;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.kernel.config.RunConfig;
import org.alphorn.kernel.decay.LeptonThreshold;
import org.alphorn.kernel.model.Fermions;
import org.alphorn.kernel.subprocess.FinalState;

/**
 * Tells where it matters that the matrix elements neglect the masses of leptons.
 *
 * @param threshold whether the rates of pairs are corrected for the masses
 */
public record LeptonMasses(ProcessDefinition process, Parameters model, boolean threshold) {
  /** Below so many lepton masses, 4m²/s changes a pair's angles by more than 2%. */
  private static final double NEAR = 15;

  public static LeptonMasses of(RunConfig config) {
    return new LeptonMasses(config.process(), config.model(), config.leptonThreshold());
  }

  /**
   * The masses of the off-shell bosons' products, if their threshold changes a rate by more than
   * 0.3%.
   */
  public List<Double> inWeights(FinalState state) {
    return threshold && state.decays().stream().anyMatch(pair -> minFactor(pair) < 0.997)
        ? state.decays().stream()
            .flatMap(LeptonMasses::leptons)
            .map(DecayChannel.Product::mass)
            .toList()
        : List.of();
  }

  public List<String> warnings(List<FinalState> states) {
    return states.stream().flatMap(this::warnings).distinct().toList();
  }

  private Stream<String> warnings(FinalState state) {
    Stream<String> paired =
        state.decays().stream()
            .filter(pair -> leptons(pair).anyMatch(each -> lightest(pair) < NEAR * each.mass()))
            .map(
                pair ->
                    threshold
                        ? "Near its threshold a lepton pair has the right rate, but the angles and helicities of massless leptons, so cuts on single leptons are approximate there. Keep the pair's mass above 15 lepton masses where that matters."
                        : "With model.leptonThreshold: false, lepton pairs near their threshold come at the rate of massless leptons, which is too high. Remove that key.");
    Stream<String> unpaired =
        state.particles().stream()
            .filter(each -> each == Particle.MUON || each == Particle.TAU)
            .filter(each -> state.particles().contains(each.anti()))
            .filter(
                each ->
                    state.decays().stream()
                        .noneMatch(pair -> state.particles().get(pair.fermion()) == each))
            .filter(each -> minPairMass() < NEAR * Fermions.eventMass(each, model))
            .map(
                each ->
                    String.format(
                        Locale.ROOT,
                        "Three or more leptons of one family are massless, so %s %s pairs have no threshold. Raise cuts.lepton.minMass to %.2g GeV.",
                        each.symbol(),
                        each.anti().symbol(),
                        NEAR * Fermions.eventMass(each, model)));
    return Stream.concat(paired, unpaired);
  }

  private double minFactor(FinalState.Decay pair) {
    double mass = lightest(pair);
    return pair.channels().stream()
        .mapToDouble(channel -> LeptonThreshold.of(channel, false, model).factor(mass * mass))
        .min()
        .orElse(1);
  }

  /**
   * The least mass with a sizeable rate: a photon's is at the window's floor, a W's at its peak.
   */
  private double lightest(FinalState.Decay pair) {
    return pair.boson() == Particle.Z
        ? minPairMass()
        : windows().mapToDouble(Cuts.MassWindow::most).reduce(model.mass(pair.boson()), Math::min);
  }

  private double minPairMass() {
    return process.valuesInForce().get("cuts.lepton.minMass") instanceof Double stated
        ? stated
        : windows().mapToDouble(Cuts.MassWindow::least).reduce(0, Math::max);
  }

  private Stream<Cuts.MassWindow> windows() {
    return process.cuts().stream()
        .filter(Cuts.MassWindow.class::isInstance)
        .map(Cuts.MassWindow.class::cast);
  }

  private static Stream<DecayChannel.Product> leptons(FinalState.Decay pair) {
    return pair.channels().stream()
        .flatMap(channel -> channel.products().stream())
        .filter(product -> !product.particle().isQuark());
  }
}
