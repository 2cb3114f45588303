package org.alphorn.plugins.zqq;

import java.util.List;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.process.HardProcess;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.api.standard.HeavyQuarks;
import org.alphorn.api.standard.HeavyQuarks.Flavour;
import org.alphorn.api.standard.OffShellZ;
import org.alphorn.api.standard.StandardCuts;

/** Z/γ* + Q Q̄ + jets. Mangano et al., JHEP 07 (2003) 001, section 3.2. */
public final class ZPlusHeavyPair implements HardProcess {
  private static final Setting<Integer> JETS = StandardCuts.jetCount(0, 4);
  private static final Setting<Flavour> FLAVOUR = HeavyQuarks.flavour(Flavour.BOTTOM);

  @Override
  public String name() {
    return "zqq";
  }

  @Override
  public String description() {
    return "Z or photon to two leptons and a massive quark pair, with 0 to 4 jets";
  }

  @Override
  public List<Setting<?>> settings() {
    return Setting.all(
        List.of(JETS, FLAVOUR),
        StandardCuts.settings(),
        HeavyQuarks.settings(),
        OffShellZ.settings());
  }

  @Override
  public ProcessDefinition define(RunCard card, Parameters model) {
    int jets = card.get(JETS);
    var process = OffShellZ.process(card, model, jets + 2);
    return HeavyQuarks.add(process, card, List.of(card.get(FLAVOUR)), jets, OffShellZ.boson(card))
        .build();
  }
}
