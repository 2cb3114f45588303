package org.alphorn.plugins.wcjet;

import java.util.List;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.event.Role;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.api.process.Cut;
import org.alphorn.api.process.Cuts;
import org.alphorn.api.process.HardProcess;
import org.alphorn.api.process.Outgoing;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.api.process.Subprocess;
import org.alphorn.api.standard.OffShellW;
import org.alphorn.api.standard.StandardCuts;

/**
 * The part of W + jets with exactly one outgoing charm quark, which is massless and by default cut
 * like a jet. Mangano et al., JHEP 07 (2003) 001, section 3.4.
 */
public final class WPlusCharm implements HardProcess {
  private static final Setting<Integer> JETS = StandardCuts.jetCount(0, 5);
  private static final Setting<Double> MIN_PT =
      Setting.of(
          "cuts.charm.minPt",
          "Least pT of the charm quark in GeV, in place of the jets'",
          ValueType.positive().inGeV());
  private static final Setting<Double> MAX_ETA =
      Setting.of(
          "cuts.charm.maxEta",
          "Largest |eta| of the charm quark, in place of the jets'",
          ValueType.positive());

  @Override
  public String name() {
    return "wcjet";
  }

  @Override
  public String description() {
    return "W to two fermions and one charm quark, with 0 to 5 jets";
  }

  @Override
  public List<Setting<?>> settings() {
    return Setting.all(
        List.of(JETS, MIN_PT, MAX_ETA), StandardCuts.settings(), OffShellW.settings());
  }

  @Override
  public ProcessDefinition define(RunCard card, Parameters model) {
    int jets = card.get(JETS);
    var process =
        OffShellW.process(card, model, jets + 1)
            .jets(jets)
            .cuts(
                StandardCuts.jets(card, jets + 1, Role.CHARM).stream()
                    .map(cut -> forCharm(cut, card))
                    .toList())
            .keeping(WPlusCharm::hasOneCharm);
    for (Outgoing w : OffShellW.bosons(card)) {
      process.finalState(w, new Outgoing.Stable(Particle.CHARM));
      process.finalState(w, new Outgoing.Stable(Particle.ANTI_CHARM));
    }
    return process.build();
  }

  private static Cut forCharm(Cut cut, RunCard card) {
    if (cut instanceof Cuts.MinPt pt && pt.role() == Role.CHARM) {
      return new Cuts.MinPt(Role.CHARM, card.given(MIN_PT).orElse(pt.value()));
    } else if (cut instanceof Cuts.MaxEta eta && eta.role() == Role.CHARM) {
      return new Cuts.MaxEta(Role.CHARM, card.given(MAX_ETA).orElse(eta.value()));
    }
    return cut;
  }

  private static boolean hasOneCharm(Subprocess subprocess) {
    return subprocess.outgoing().stream()
            .filter(each -> each == Particle.CHARM || each == Particle.ANTI_CHARM)
            .count()
        == 1;
  }
}
