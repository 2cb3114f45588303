package org.alphorn.plugins.custom;

import java.util.ArrayList;
import java.util.List;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.event.Role;
import org.alphorn.api.process.Cut;
import org.alphorn.api.process.Cuts;

/** The cuts that keep photons from their soft and collinear poles. */
final class PhotonCuts {
  private static final Setting<Double> MIN_PT =
      Setting.of(
              "cuts.photon.minPt", "Least pT of a photon, in GeV", ValueType.nonNegative().inGeV())
          .byDefault(20.0);
  private static final Setting<Double> MAX_ETA =
      Setting.of("cuts.photon.maxEta", "Largest |eta| of a photon", ValueType.positive())
          .byDefault(2.5);
  private static final Setting<Double> FROM_JETS =
      Setting.of(
              "cuts.photon.minDeltaRJet",
              "Least distance of a photon from jets and from produced c and b quarks",
              ValueType.nonNegative())
          .byDefault(0.4);
  private static final Setting<Double> FROM_LEPTONS =
      Setting.of(
              "cuts.photon.minDeltaRLepton",
              "Least distance of a photon from charged leptons; by default only if outgoing has one",
              ValueType.nonNegative())
          .byDefault(0.4);

  private PhotonCuts() {}

  static List<Setting<?>> settings() {
    return List.of(MIN_PT, MAX_ETA, FROM_JETS, FROM_LEPTONS);
  }

  /**
   * Returns the card's photon cuts. The flags tell whether there are jets and massless charged
   * leptons, from which photons must keep a distance.
   */
  static List<Cut> read(RunCard card, boolean jets, boolean leptons) {
    List<Cut> cuts = new ArrayList<>();
    cuts.add(new Cuts.MinPt(Role.PHOTON, aboveZero(card, MIN_PT, true, "a soft photon")));
    cuts.add(new Cuts.MaxEta(Role.PHOTON, card.get(MAX_ETA)));
    for (Role parton : List.of(Role.JET, Role.CHARM, Role.BOTTOM)) {
      cuts.add(
          new Cuts.MinDeltaR(
              Role.PHOTON, parton, aboveZero(card, FROM_JETS, jets, "a photon along a quark")));
    }
    if (leptons || card.given(FROM_LEPTONS).isPresent()) {
      cuts.add(
          new Cuts.MinDeltaR(
              Role.PHOTON,
              Role.LEPTON,
              aboveZero(card, FROM_LEPTONS, leptons, "a photon along a lepton")));
    }
    return cuts;
  }

  private static double aboveZero(
      RunCard card, Setting<Double> setting, boolean needed, String pole) {
    if (needed && card.get(setting) == 0) {
      throw new BadInputException(
          setting.key(),
          "%s is 0, but the cross section for %s is infinite. Give it a value above 0."
              .formatted(setting.key(), pole));
    }
    return card.get(setting);
  }
}
