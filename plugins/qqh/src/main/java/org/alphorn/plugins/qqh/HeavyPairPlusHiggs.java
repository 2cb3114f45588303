package org.alphorn.plugins.qqh;

import java.util.List;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.api.process.HardProcess;
import org.alphorn.api.process.Outgoing;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.api.standard.HeavyQuarks;
import org.alphorn.api.standard.HeavyQuarks.Flavour;
import org.alphorn.api.standard.StandardCuts;
import org.alphorn.api.standard.StandardScales;

/**
 * Q Q̄ H + jets, through the Yukawa coupling alone. Mangano et al., JHEP 07 (2003) 001, section
 * 3.9.
 */
public final class HeavyPairPlusHiggs implements HardProcess {
  private static final Setting<Integer> JETS = StandardCuts.jetCount(0, 4);
  private static final Setting<Flavour> FLAVOUR = HeavyQuarks.flavour(Flavour.TOP);
  private static final Setting<String> DECAY =
      Setting.of("decays.higgs", "Decay mode of the Higgs boson", ValueType.text())
          .byDefault("none");

  @Override
  public String name() {
    return "QQh";
  }

  @Override
  public String description() {
    return "A massive quark pair and a Higgs boson, with 0 to 4 jets";
  }

  @Override
  public List<Setting<?>> settings() {
    return Setting.all(
        List.of(JETS, FLAVOUR, DECAY), StandardCuts.settings(), HeavyQuarks.settings());
  }

  @Override
  public ProcessDefinition define(RunCard card, Parameters model) {
    int jets = card.get(JETS);
    double mass = model.mass(Particle.HIGGS);
    var process = ProcessDefinition.builder().electroweakOrder(1).cuts(StandardCuts.leptons(card));

    if (card.get(FLAVOUR) == Flavour.TOP) {
      process.scale("threshold", StandardScales.constant(2 * model.mass(Particle.TOP) + mass));
    }
    Outgoing higgs =
        Outgoing.onShell(Particle.HIGGS, new Outgoing.Mode(DECAY.key(), card.get(DECAY)));
    return HeavyQuarks.add(process, card, List.of(card.get(FLAVOUR)), jets, higgs)
        .scale("higgs-mass-and-mean-pt", StandardScales.meanPartonPt(mass))
        .scale("higgs-mass-and-jet-pt", StandardScales.partonTransverseMass(mass))
        .scale("mean-pt", StandardScales.meanPartonPt(0))
        .scale("s-hat", StandardScales.sHat())
        .build();
  }
}
