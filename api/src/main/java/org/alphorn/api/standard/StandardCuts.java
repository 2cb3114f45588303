package org.alphorn.api.standard;

import static org.alphorn.api.card.ValueType.integer;
import static org.alphorn.api.card.ValueType.nonNegative;
import static org.alphorn.api.card.ValueType.positive;
import static org.alphorn.api.event.Role.JET;
import static org.alphorn.api.event.Role.LEPTON;
import static org.alphorn.api.event.Role.NEUTRINO;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.event.Role;
import org.alphorn.api.process.Cut;
import org.alphorn.api.process.Cuts;
import org.alphorn.api.process.ProcessDefinition;

/** The {@code cuts} keys for jets, b quarks and leptons. */
public final class StandardCuts {
  private static final Setting<Double> JET_MIN_PT =
      Setting.of("cuts.jet.minPt", "Least pT of a jet, in GeV", positive().inGeV()).byDefault(20.0);
  private static final Setting<Double> JET_MAX_ETA =
      Setting.of("cuts.jet.maxEta", "Largest |eta| of a jet", positive()).byDefault(2.5);
  private static final Setting<Double> JET_MIN_DELTA_R =
      Setting.of("cuts.jet.minDeltaR", "Least distance between two jets", nonNegative())
          .byDefault(0.7);
  private static final Setting<Double> LEPTON_MIN_PT =
      Setting.of(
          "cuts.lepton.minPt", "Least pT of a charged lepton, in GeV", nonNegative().inGeV());
  private static final Setting<Double> LEPTON_MAX_ETA =
      Setting.of("cuts.lepton.maxEta", "Largest |eta| of a charged lepton", positive());
  private static final Setting<Double> LEPTON_MIN_DELTA_R =
      Setting.of(
          "cuts.lepton.minDeltaRJet",
          "Least distance of a charged lepton from jets and from produced c and b quarks",
          nonNegative());
  private static final Setting<Double> PAIR_MIN_MASS =
      Setting.of(
          "cuts.lepton.minMass", "Least mass of the lepton pair, in GeV", nonNegative().inGeV());
  private static final Setting<Double> PAIR_MAX_MASS =
      Setting.of(
          "cuts.lepton.maxMass", "Largest mass of the lepton pair, in GeV", positive().inGeV());
  private static final Setting<Double> MISSING_MIN_PT =
      Setting.of(
          "cuts.missing.minPt",
          "Least pT of all neutrinos together, in GeV",
          nonNegative().inGeV());

  private StandardCuts() {}

  /** The {@code jets} key of a process with these limits. */
  public static Setting<Integer> jetCount(int min, int max) {
    return Setting.of("jets", "Number of light jets", integer(min, max)).byDefault(min);
  }

  /** The keys that every process accepts, so that one block of cuts serves many cards. */
  public static List<Setting<?>> settings() {
    return Setting.all(
        List.of(JET_MIN_PT, JET_MAX_ETA, JET_MIN_DELTA_R),
        QuarkCuts.of(Role.BOTTOM).settings(),
        List.of(
            LEPTON_MIN_PT,
            LEPTON_MAX_ETA,
            LEPTON_MIN_DELTA_R,
            PAIR_MIN_MASS,
            PAIR_MAX_MASS,
            MISSING_MIN_PT));
  }

  /** The cuts on this many massless partons, which are jets or have one of the further roles. */
  public static List<Cut> jets(RunCard card, int partons, Role... further) {
    double separation = card.get(JET_MIN_DELTA_R);
    if (partons > 1 && separation == 0) {
      throw new BadInputException(
          JET_MIN_DELTA_R.key(),
          "cuts.jet.minDeltaR is 0, but the cross section for two collinear jets is infinite."
              + " Give a distance above 0, such as 0.4.");
    }
    List<Role> roles = new ArrayList<>(List.of(further));
    roles.add(JET);
    List<Cut> cuts = new ArrayList<>();
    for (Role role : roles) {
      cuts.add(new Cuts.MinPt(role, card.get(JET_MIN_PT)));
      cuts.add(new Cuts.MaxEta(role, card.get(JET_MAX_ETA)));
      roles
          .subList(roles.indexOf(role), roles.size())
          .forEach(other -> cuts.add(new Cuts.MinDeltaR(role, other, separation)));
    }
    return List.copyOf(cuts);
  }

  /**
   * The cuts on charged leptons and neutrinos from on-shell decays; there are none unless the card
   * gives them. The mass window is on all charged leptons together.
   */
  public static List<Cut> leptons(RunCard card) {
    return leptons(card, window(card, Set.of(LEPTON), 0, Double.POSITIVE_INFINITY));
  }

  /** Returns the cuts on charged leptons and neutrinos, with the given mass window. */
  public static List<Cut> leptons(RunCard card, Cuts.MassWindow window) {
    List<Cut> cuts = new ArrayList<>();
    if (window.least() > 0 || Double.isFinite(window.most())) {
      cuts.add(window);
    }
    card.given(LEPTON_MIN_PT).ifPresent(pt -> cuts.add(new Cuts.MinPt(LEPTON, pt)));
    card.given(LEPTON_MAX_ETA).ifPresent(eta -> cuts.add(new Cuts.MaxEta(LEPTON, eta)));
    for (Role parton : List.of(JET, Role.CHARM, Role.BOTTOM)) {
      card.given(LEPTON_MIN_DELTA_R)
          .ifPresent(r -> cuts.add(new Cuts.MinDeltaR(LEPTON, parton, r)));
    }
    card.given(MISSING_MIN_PT)
        .ifPresent(pt -> cuts.add(new Cuts.MinSystemPt(Set.of(NEUTRINO), pt)));
    return List.copyOf(cuts);
  }

  /**
   * Returns the window on the mass of an off-shell boson's products. The given limits apply where
   * the card has none.
   */
  public static Cuts.MassWindow pairMass(RunCard card, double defaultMin, double defaultMax) {
    return window(card, Set.of(LEPTON, NEUTRINO, Role.DECAY_QUARK), defaultMin, defaultMax);
  }

  /**
   * Returns the mass window for two charged leptons that a photon can make, which is from 40 to 200
   * GeV by default. A card that gives only a lower limit has no upper one.
   */
  public static Cuts.MassWindow chargedPairMass(RunCard card) {
    return chargedPairMass(
        card, card.given(PAIR_MIN_MASS).isPresent() ? Double.POSITIVE_INFINITY : 200);
  }

  /**
   * Returns the mass window for two charged leptons that a photon can make, with an upper limit
   * that applies whenever the card gives none.
   */
  public static Cuts.MassWindow chargedPairMass(RunCard card, double defaultMax) {
    Cuts.MassWindow window = pairMass(card, 40, defaultMax);
    if (window.least() == 0) {
      throw new BadInputException(
          PAIR_MIN_MASS.key(),
          "cuts.lepton.minMass is 0, where the photon's pole is infinite. Give a mass above 0.");
    }
    return window;
  }

  /** Shows a window's limits as values in force, and warns of those that the card did not give. */
  public static ProcessDefinition.Builder announce(
      ProcessDefinition.Builder process, RunCard card, Cuts.MassWindow window) {
    boolean floor = card.given(PAIR_MIN_MASS).isEmpty() && window.least() > 0;
    boolean ceiling = card.given(PAIR_MAX_MASS).isEmpty() && Double.isFinite(window.most());
    if (ceiling) {
      process.warning(
          String.format(
              Locale.ROOT,
              "The lepton pair's mass lies between %.0f and %.0f GeV, as the default has it. Give cuts.lepton.minMass and cuts.lepton.maxMass to choose the window.",
              window.least(),
              window.most()));
    } else if (floor) {
      process.warning(
          String.format(
              Locale.ROOT,
              "By default a lepton pair that a photon can make has a mass above %.0f GeV. Give cuts.lepton.minMass to choose that limit.",
              window.least()));
    }
    return process.inForce(PAIR_MIN_MASS, window.least()).inForce(PAIR_MAX_MASS, window.most());
  }

  private static Cuts.MassWindow window(
      RunCard card, Set<Role> roles, double defaultMin, double defaultMax) {
    double min = card.given(PAIR_MIN_MASS).orElse(defaultMin);
    double max = card.given(PAIR_MAX_MASS).orElse(defaultMax);
    if (min >= max) {
      throw new BadInputException(
          (card.given(PAIR_MAX_MASS).isPresent() ? PAIR_MAX_MASS : PAIR_MIN_MASS).key(),
          "The lepton pair's mass window, from %s to %s GeV, is empty. Give both cuts.lepton.minMass and a larger cuts.lepton.maxMass."
              .formatted(min, max),
          List.of(PAIR_MIN_MASS.key(), PAIR_MAX_MASS.key()));
    }
    return new Cuts.MassWindow(roles, min, max);
  }
}
