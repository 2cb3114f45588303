package org.alphorn.plugins.twoq;

import java.util.EnumSet;
import java.util.List;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.event.Role;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.api.process.HardProcess;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.api.standard.HeavyQuarks;
import org.alphorn.api.standard.HeavyQuarks.Flavour;
import org.alphorn.api.standard.StandardCuts;
import org.alphorn.api.standard.StandardScales;

/** Q Q̄ + jets. Mangano et al., JHEP 07 (2003) 001, section 3.7. */
public final class HeavyPair implements HardProcess {
  private static final Setting<Integer> JETS = StandardCuts.jetCount(0, 6);
  private static final Setting<Flavour> FLAVOUR = HeavyQuarks.flavour(Flavour.TOP);

  @Override
  public String name() {
    return "2Q";
  }

  @Override
  public String description() {
    return "A massive quark pair, with 0 to 6 jets";
  }

  @Override
  public List<Setting<?>> settings() {
    return Setting.all(List.of(JETS, FLAVOUR), StandardCuts.settings(), HeavyQuarks.settings());
  }

  @Override
  public ProcessDefinition define(RunCard card, Parameters model) {
    int jets = card.get(JETS);
    var process = ProcessDefinition.builder().electroweakOrder(0).cuts(StandardCuts.leptons(card));

    if (card.get(FLAVOUR) == Flavour.TOP) {
      double mass = model.mass(Particle.TOP);
      process
          .scale("top-mass", StandardScales.constant(mass))
          .scale(
              "top-mass-and-mean-jet-pt",
              StandardScales.meanPt(mass, EnumSet.of(Role.JET, Role.BOTTOM)));
    }
    return HeavyQuarks.add(process, card, List.of(card.get(FLAVOUR)), jets)
        .scale("mean-pt", StandardScales.meanPartonPt(0))
        .scale("jet-pt", StandardScales.partonTransverseMass(0))
        .scale("s-hat", StandardScales.sHat())
        .build();
  }
}
