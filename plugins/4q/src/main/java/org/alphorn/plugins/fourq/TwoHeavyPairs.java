package org.alphorn.plugins.fourq;

import java.util.List;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.api.process.HardProcess;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.api.standard.HeavyQuarks;
import org.alphorn.api.standard.HeavyQuarks.Flavour;
import org.alphorn.api.standard.StandardCuts;
import org.alphorn.api.standard.StandardScales;

/** Q Q̄ Q′ Q̄′ + jets. Mangano et al., JHEP 07 (2003) 001, section 3.8. */
public final class TwoHeavyPairs implements HardProcess {
  private static final Setting<Integer> JETS = StandardCuts.jetCount(0, 4);
  private static final Setting<List<Flavour>> FLAVOURS =
      Setting.of(
              "heavyQuarks",
              "Flavours of the two massive pairs",
              ValueType.choice(Flavour.class)
                  .list()
                  .where(
                      "two of top, bottom and charm, such as [top, bottom]",
                      list -> list.size() == 2))
          .byDefault(List.of(Flavour.TOP, Flavour.BOTTOM));

  @Override
  public String name() {
    return "4Q";
  }

  @Override
  public String description() {
    return "Two massive quark pairs, with 0 to 4 jets";
  }

  @Override
  public List<Setting<?>> settings() {
    return Setting.all(List.of(JETS, FLAVOURS), StandardCuts.settings(), HeavyQuarks.settings());
  }

  @Override
  public ProcessDefinition define(RunCard card, Parameters model) {
    int jets = card.get(JETS);
    var process = ProcessDefinition.builder().electroweakOrder(0).cuts(StandardCuts.leptons(card));

    if (card.get(FLAVOURS).contains(Flavour.TOP)) {
      process.scale("top-mass", StandardScales.constant(model.mass(Particle.TOP)));
    }
    return HeavyQuarks.add(process, card, card.get(FLAVOURS), jets)
        .scale("mean-pt", StandardScales.meanPartonPt(0))
        .scale("jet-pt", StandardScales.partonTransverseMass(0))
        .scale("s-hat", StandardScales.sHat())
        .build();
  }
}
