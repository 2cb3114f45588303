package org.example;

import java.util.List;
import java.util.Set;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.event.Role;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.process.Cut;
import org.alphorn.api.process.UserCuts;

/** Keeps the events whose jets have enough pT together. */
public final class HardEvents implements UserCuts {
  private static final Set<Role> JETS = Set.of(Role.JET);
  private static final Setting<Double> MIN_HT =
      Setting.of("cuts.minHt", "Least sum of the jets' pT, in GeV", ValueType.positive().inGeV())
          .byDefault(200.0);

  @Override
  public String name() {
    return "hard-events";
  }

  @Override
  public String description() {
    return "A least sum of the jets' pT";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(MIN_HT);
  }

  @Override
  public List<Cut> cuts(RunCard card, Parameters model) {
    double least = card.get(MIN_HT);
    return List.of(Cut.keeping(JETS, event -> event.sumPt(JETS) > least).beamSymmetric());
  }
}
