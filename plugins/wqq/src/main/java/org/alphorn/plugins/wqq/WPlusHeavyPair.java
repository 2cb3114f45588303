package org.alphorn.plugins.wqq;

import java.util.List;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.process.HardProcess;
import org.alphorn.api.process.Outgoing;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.api.standard.HeavyQuarks;
import org.alphorn.api.standard.HeavyQuarks.Flavour;
import org.alphorn.api.standard.OffShellW;
import org.alphorn.api.standard.StandardCuts;

/** W + Q Q̄ + jets. Mangano et al., JHEP 07 (2003) 001, section 3.1. */
public final class WPlusHeavyPair implements HardProcess {
  private static final Setting<Integer> JETS = StandardCuts.jetCount(0, 4);
  private static final Setting<Flavour> FLAVOUR = HeavyQuarks.flavour(Flavour.BOTTOM);

  @Override
  public String name() {
    return "wqq";
  }

  @Override
  public String description() {
    return "W to two fermions and a massive quark pair, with 0 to 4 jets";
  }

  @Override
  public List<Setting<?>> settings() {
    return Setting.all(
        List.of(JETS, FLAVOUR),
        StandardCuts.settings(),
        HeavyQuarks.settings(),
        OffShellW.settings());
  }

  @Override
  public ProcessDefinition define(RunCard card, Parameters model) {
    int jets = card.get(JETS);
    var process = OffShellW.process(card, model, jets + 2);
    for (Outgoing w : OffShellW.bosons(card)) {
      HeavyQuarks.add(process, card, List.of(card.get(FLAVOUR)), jets, w);
    }
    return process.build();
  }
}
