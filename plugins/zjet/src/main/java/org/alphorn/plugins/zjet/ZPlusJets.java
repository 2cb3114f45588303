package org.alphorn.plugins.zjet;

import java.util.List;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.process.HardProcess;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.api.standard.OffShellZ;
import org.alphorn.api.standard.StandardCuts;

/** Z/γ* + jets. Mangano et al., JHEP 07 (2003) 001, section 3.5. */
public final class ZPlusJets implements HardProcess {
  private static final Setting<Integer> JETS = StandardCuts.jetCount(0, 6).byDefault(1);

  @Override
  public String name() {
    return "zjet";
  }

  @Override
  public String description() {
    return "Z or photon to two leptons, with 0 to 6 jets";
  }

  @Override
  public List<Setting<?>> settings() {
    return Setting.all(List.of(JETS), StandardCuts.settings(), OffShellZ.settings());
  }

  @Override
  public ProcessDefinition define(RunCard card, Parameters model) {
    int jets = card.get(JETS);
    return OffShellZ.process(card, model, jets)
        .finalState(OffShellZ.boson(card))
        .jets(jets)
        .cuts(StandardCuts.jets(card, jets))
        .build();
  }
}
