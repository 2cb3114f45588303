package org.alphorn.api.standard;

import static org.alphorn.api.card.ValueType.nonNegative;
import static org.alphorn.api.card.ValueType.positive;

import java.util.ArrayList;
import java.util.List;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.event.Role;
import org.alphorn.api.process.Cut;
import org.alphorn.api.process.Cuts;

/** The {@code cuts} keys for the b or c quarks of a massive pair. */
public record QuarkCuts(
    Role role,
    Setting<Double> minPt,
    Setting<Double> maxEta,
    Setting<Double> minDeltaR,
    Setting<Double> minDeltaRJet) {
  /** Returns the keys for {@link Role#BOTTOM} or {@link Role#CHARM}. */
  public static QuarkCuts of(Role role) {
    String group = "cuts." + ValueType.nameOf(role) + ".";
    String quark = " of a produced " + ValueType.nameOf(role) + " quark";
    return new QuarkCuts(
        role,
        Setting.of(group + "minPt", "Least pT" + quark + ", in GeV", nonNegative().inGeV())
            .byDefault(20.0),
        Setting.of(group + "maxEta", "Largest |eta|" + quark, positive()).byDefault(2.5),
        Setting.of(
                group + "minDeltaR",
                "Least distance" + quark + " from jets, c and b",
                nonNegative())
            .byDefault(0.7),
        Setting.of(
            group + "minDeltaRJet",
            "Least distance" + quark + " from jets, in place of minDeltaR",
            nonNegative()));
  }

  public List<Setting<?>> settings() {
    return List.of(minPt, maxEta, minDeltaR, minDeltaRJet);
  }

  /**
   * Returns the cuts that the card gives. The minimum distance applies to jets and to quarks of the
   * given roles.
   */
  public List<Cut> cuts(RunCard card, List<Role> quarks) {
    double distance = card.get(minDeltaR);
    List<Cut> cuts = new ArrayList<>();
    cuts.add(new Cuts.MinPt(role, card.get(minPt)));
    cuts.add(new Cuts.MaxEta(role, card.get(maxEta)));
    cuts.add(new Cuts.MinDeltaR(role, Role.JET, card.given(minDeltaRJet).orElse(distance)));
    quarks.forEach(other -> cuts.add(new Cuts.MinDeltaR(role, other, distance)));
    return cuts;
  }
}
