package org.alphorn.plugins.njets;

import java.util.List;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.process.HardProcess;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.api.standard.StandardCuts;
import org.alphorn.api.standard.StandardScales;

/** Light jets from QCD alone. Mangano et al., JHEP 07 (2003) 001, section 3.10. */
public final class LightJets implements HardProcess {
  private static final Setting<Integer> JETS = StandardCuts.jetCount(2, 6);

  @Override
  public String name() {
    return "Njets";
  }

  @Override
  public String description() {
    return "2 to 6 light jets";
  }

  @Override
  public List<Setting<?>> settings() {
    return Setting.all(List.of(JETS), StandardCuts.settings());
  }

  @Override
  public ProcessDefinition define(RunCard card, Parameters model) {
    int jets = card.get(JETS);
    return ProcessDefinition.builder()
        .finalState()
        .electroweakOrder(0)
        .jets(jets)
        .coreJets(2)
        .cuts(StandardCuts.jets(card, jets))
        .scale("mean-pt", StandardScales.meanPartonPt(0))
        .scale("jet-pt", StandardScales.partonTransverseMass(0))
        .scale("s-hat", StandardScales.sHat())
        .build();
  }
}
