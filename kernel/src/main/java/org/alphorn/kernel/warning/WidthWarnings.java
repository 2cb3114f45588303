package org.alphorn.kernel.warning;

import static org.alphorn.api.model.Particle.BOTTOM;
import static org.alphorn.api.model.Particle.CHARM;
import static org.alphorn.api.model.Particle.HIGGS;
import static org.alphorn.api.model.Particle.TOP;
import static org.alphorn.api.model.Particle.W_PLUS;
import static org.alphorn.api.model.Particle.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.model.Particle;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.kernel.model.HiggsWidths;
import org.alphorn.kernel.model.ModelSettings;
import org.alphorn.kernel.model.StandardModel;
import org.alphorn.kernel.model.Widths;
import org.alphorn.kernel.physics.OrderingSet;
import org.alphorn.kernel.subprocess.FinalState;

/** Warns where widths and Yukawa couplings move a run's answer. */
record WidthWarnings(
    RunCard card, ProcessDefinition process, List<FinalState> states, OrderingSet orderings) {
  /**
   * Above this mass in GeV, the self-coupling and the top pair's QCD correction change the width by
   * 3%.
   */
  private static final double HEAVY_HIGGS = 350;

  List<String> list() {
    List<String> warnings = new ArrayList<>();
    StandardModel model = orderings.model();
    boolean corrected = model.hasCorrectedHiggsDecays();
    if (!corrected && (decaysHiggs() || hasPole(HIGGS))) {
      warnings.add(
          "With model.higgsDecays: tree-level, the Higgs boson's width and branching ratios are not those of nature; at 125 GeV they are off by up to 2.6 times. Remove that key, unless the run is to match ALPGEN.");
    }
    if (corrected && model.mass(HIGGS) > HEAVY_HIGGS && hasPole(HIGGS)) {
      warnings.add(
          "This heavy internal Higgs boson has its corrected width but tree-level couplings to W, Z and top, so its peak is low by 5% or more. Set model.higgsDecays to tree-level for a width that matches those couplings.");
    }
    if (produces(HIGGS) && model.width(HIGGS) > 0.05 * model.mass(HIGGS)) {
      warnings.add(
          format(
              "The Higgs boson is produced on its mass shell, though it is %.0f GeV wide. For its line shape, name its decay products in the process custom.",
              model.width(HIGGS)));
    }
    if (process.resonanceVetoWindow().isPresent()
        && Stream.of(W_PLUS, Z, HIGGS).anyMatch(this::hasPole)) {
      warnings.add(
          "Internal bosons have no width here, and resonanceVetoWindow cuts a hole around their poles. That keeps the area of each peak, but not its shape, so cuts on masses near a peak are approximate. For the true shape, name a boson's decay products in the process custom, with orders: all.");
    }
    for (Particle kind : List.of(W_PLUS, Z, TOP, HIGGS)) {
      givenWidth(kind).ifPresent(warnings::add);
    }
    for (Particle quark : List.of(BOTTOM, CHARM)) {
      if (corrected && states.stream().anyMatch(state -> radiatesHiggs(state, quark))) {
        double running = new HiggsWidths(model).runningMass(quark);
        warnings.add(
            format(
                "The Higgs boson is radiated with the Yukawa coupling of the %s quark's pole mass, %.3g GeV. For that of the running mass, %.3g GeV, multiply the cross section by %.2f.",
                quark.symbol(),
                model.mass(quark),
                running,
                running * running / (model.mass(quark) * model.mass(quark))));
      }
    }
    return warnings;
  }

  /**
   * Warns of a width on the card that differs from the computed one. The couplings stay as they
   * are, so a peak's area goes with one over the width.
   */
  private Optional<String> givenWidth(Particle kind) {
    Setting<Double> setting = ModelSettings.width(kind);
    if (card.given(setting).isEmpty()) {
      return Optional.empty();
    }
    StandardModel model = orderings.model();
    double own =
        kind == TOP
            ? new Widths(model).top()
            : kind == HIGGS && model.hasCorrectedHiggsDecays()
                ? new HiggsWidths(model).total()
                : new Widths(model).total(kind);
    double sum = own / card.get(setting);
    if (Math.abs(sum - 1) < 0.01) {
      return Optional.empty();
    }
    if (!hasPole(kind) && !(kind == HIGGS && decaysHiggs() && model.hasCorrectedHiggsDecays())) {
      return kind == TOP && produces(TOP)
          ? Optional.of(
              "model.topWidth has no effect, since these tops are on their mass shell. It acts on internal tops, as in the process custom with outgoing [W+, W-, b, b~].")
          : Optional.empty();
    }
    return Optional.of(
        format(
            "%s is %.4g GeV, but the couplings give %.4g GeV, so the branching ratios add up to %.3f and each such resonance's rate changes by that factor. Remove the key unless that is meant.",
            setting.key(), card.get(setting), own, sum));
  }

  /** Whether nothing but this quark's Yukawa coupling can make the Higgs boson. */
  private boolean radiatesHiggs(FinalState state, Particle quark) {
    List<Particle> particles = state.particles();
    return particles.contains(HIGGS)
        && particles.contains(quark)
        && orderings.model().mass(quark) > 0
        && particles.stream()
            .allMatch(each -> each == HIGGS || Math.abs(each.pdg()) <= quark.pdg());
  }

  private boolean hasPole(Particle kind) {
    return orderings.orderingWithPole(kind).isPresent();
  }

  private boolean produces(Particle kind) {
    return states.stream()
        .anyMatch(
            each -> each.particles().contains(kind) || each.particles().contains(kind.anti()));
  }

  private boolean decaysHiggs() {
    return states.stream()
        .anyMatch(
            state ->
                state.onShellDecays().stream()
                    .anyMatch(decay -> state.particles().get(decay.parent()) == HIGGS));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String text, Object... values) {
    return String.format(Locale.ROOT, text, values);
  }
}
