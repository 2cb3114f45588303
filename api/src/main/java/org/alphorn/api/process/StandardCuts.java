package org.alphorn.api.process;

import static org.alphorn.api.card.ValueType.nonNegative;
import static org.alphorn.api.card.ValueType.positive;
import static org.alphorn.api.event.Role.JET;
import static org.alphorn.api.event.Role.LEPTON;
import static org.alphorn.api.event.Role.NEUTRINO;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;

/** The {@code cuts} keys that processes share, so that each means the same in all of them. */
public final class StandardCuts {
  private static final Setting<Double> JET_MIN_PT =
      Setting.of("cuts.jet.minPt", "Least pT of a jet, in GeV", positive()).byDefault(20.0);
  private static final Setting<Double> JET_MAX_ETA =
      Setting.of("cuts.jet.maxEta", "Largest |eta| of a jet", positive()).byDefault(2.5);
  private static final Setting<Double> JET_MIN_DELTA_R =
      Setting.of("cuts.jet.minDeltaR", "Least distance between two jets", nonNegative())
          .byDefault(0.7);
  private static final Setting<Double> LEPTON_MIN_PT =
      Setting.of("cuts.lepton.minPt", "Least pT of a charged lepton, in GeV", nonNegative());
  private static final Setting<Double> LEPTON_MAX_ETA =
      Setting.of("cuts.lepton.maxEta", "Largest |eta| of a charged lepton", positive());
  private static final Setting<Double> LEPTON_MIN_DELTA_R =
      Setting.of(
          "cuts.lepton.minDeltaRJet",
          "Least distance between a charged lepton and a jet",
          nonNegative());
  private static final Setting<Double> PAIR_MIN_MASS =
      Setting.of("cuts.lepton.minMass", "Least mass of the lepton pair, in GeV", nonNegative());
  private static final Setting<Double> PAIR_MAX_MASS =
      Setting.of("cuts.lepton.maxMass", "Largest mass of the lepton pair, in GeV", positive());
  private static final Setting<Double> MISSING_MIN_PT =
      Setting.of("cuts.missing.minPt", "Least pT of all neutrinos together, in GeV", nonNegative());

  private StandardCuts() {}

  /** The keys that {@link #jets} reads. */
  public static List<Setting<?>> jetSettings() {
    return List.of(JET_MIN_PT, JET_MAX_ETA, JET_MIN_DELTA_R);
  }

  /** The keys that {@link #leptons} reads. */
  public static List<Setting<?>> leptonSettings() {
    return List.of(
        LEPTON_MIN_PT,
        LEPTON_MAX_ETA,
        LEPTON_MIN_DELTA_R,
        PAIR_MIN_MASS,
        PAIR_MAX_MASS,
        MISSING_MIN_PT);
  }

  /** The cuts on this many jets. */
  public static List<Cut> jets(RunCard card, int jets) {
    double separation = card.get(JET_MIN_DELTA_R);
    if (jets > 1 && separation == 0) {
      throw new BadInputException(
          JET_MIN_DELTA_R.key(),
          "cuts.jet.minDeltaR is 0, but the cross section for two collinear jets is infinite."
              + " Give a distance above 0, such as 0.4.");
    }
    return List.of(
        new Cuts.MinPt(JET, card.get(JET_MIN_PT)),
        new Cuts.MaxEta(JET, card.get(JET_MAX_ETA)),
        new Cuts.MinDeltaR(JET, JET, separation));
  }

  /** The cuts on charged leptons and neutrinos; there are none unless the card gives them. */
  public static List<Cut> leptons(RunCard card) {
    List<Cut> cuts = new ArrayList<>();
    card.given(LEPTON_MIN_PT).ifPresent(pt -> cuts.add(new Cuts.MinPt(LEPTON, pt)));
    card.given(LEPTON_MAX_ETA).ifPresent(eta -> cuts.add(new Cuts.MaxEta(LEPTON, eta)));
    card.given(LEPTON_MIN_DELTA_R).ifPresent(r -> cuts.add(new Cuts.MinDeltaR(LEPTON, JET, r)));
    card.given(MISSING_MIN_PT)
        .ifPresent(pt -> cuts.add(new Cuts.MinSystemPt(Set.of(NEUTRINO), pt)));
    double least = card.given(PAIR_MIN_MASS).orElse(0.0);
    double most = card.given(PAIR_MAX_MASS).orElse(Double.POSITIVE_INFINITY);
    if (least >= most) {
      throw new BadInputException(
          PAIR_MAX_MASS.key(),
          "cuts.lepton.maxMass is %s, which leaves no room above minMass, %s. Raise it."
              .formatted(most, least));
    }
    if (least > 0 || Double.isFinite(most)) {
      cuts.add(new Cuts.MassWindow(Set.of(LEPTON, NEUTRINO), least, most));
    }
    return List.copyOf(cuts);
  }
}
