package org.alphorn.plugins.wjet;

import java.util.List;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.process.HardProcess;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.api.standard.OffShellW;
import org.alphorn.api.standard.StandardCuts;

/** W + jets. Mangano et al., JHEP 07 (2003) 001, section 3.3. */
public final class WPlusJets implements HardProcess {
  private static final Setting<Integer> JETS = StandardCuts.jetCount(0, 6).byDefault(1);

  @Override
  public String name() {
    return "wjet";
  }

  @Override
  public String description() {
    return "W to two fermions, with 0 to 6 jets";
  }

  @Override
  public List<Setting<?>> settings() {
    return Setting.all(List.of(JETS), StandardCuts.settings(), OffShellW.settings());
  }

  @Override
  public ProcessDefinition define(RunCard card, Parameters model) {
    int jets = card.get(JETS);
    var process =
        OffShellW.process(card, model, jets).jets(jets).cuts(StandardCuts.jets(card, jets));
    OffShellW.bosons(card).forEach(process::finalState);
    return process.build();
  }
}
