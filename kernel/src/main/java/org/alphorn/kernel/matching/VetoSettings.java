package org.alphorn.kernel.matching;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.output.Matching;

/**
 * The card's keys for the shower's veto: the matching scale, the cone, and the highest sample. They
 * only reach the steering files.
 */
public final class VetoSettings {
  private static final Setting<Integer> MAX_JETS =
      Setting.of(
          "matching.maxJets",
          "The jets of the set's highest sample; by default those of this one",
          ValueType.integer(0, 99));

  private static final Setting<Double> JET_PT =
      Setting.of(
          "matching.jetPt",
          "The matching scale in GeV; by default 5 GeV or 20% above the partons' least pT, whichever is more",
          ValueType.positive().inGeV());

  /** Pythia takes no smaller cone, and Herwig no larger one and no wider range in η. */
  private static final double MIN_CONE = 0.1;

  private static final double MAX_CONE = 4;

  private static final double MAX_ETA = 15;

  private static final double USUAL_CONE = 0.4;

  private static final Setting<Double> CONE_RADIUS =
      Setting.of(
          "matching.coneRadius",
          "The size of the shower's jets; by default cuts.jet.minDeltaR, or 0.4 if that is below 0.1",
          ValueType.positive()
              .where("a number from 0.1 to 4", cone -> cone >= MIN_CONE && cone <= MAX_CONE));

  private VetoSettings() {}

  public static List<Setting<?>> all() {
    return List.of(MAX_JETS, JET_PT, CONE_RADIUS);
  }

  /** Reads the keys for a sample with so many jets, and checks them against its cuts. */
  static Matching read(RunCard card, int jets, JetCuts cuts, Consumer<String> warnings) {
    int maxJets = card.given(MAX_JETS).orElse(jets);
    if (cuts.minPt() == 0 || Double.isInfinite(cuts.maxEta())) {
      throw new BadInputException(
          MatchingSettings.SCHEME.key(),
          "Matching needs cuts on the jets' pT and |eta|. Give them, or leave it off.");
    } else if (maxJets < jets) {
      throw new BadInputException(
          MAX_JETS.key(),
          "matching.maxJets is below this sample's "
              + jets
              + " jets, among which any named light partons count. Set it to the jets of the highest sample.");
    }
    double jetPt = jetPt(card, cuts, maxJets, warnings);
    double cone = coneRadius(card, cuts, warnings);
    // Every sample of a set has the same cuts, but only those with jets feel them.
    for (String cut : jets == 0 ? List.<String>of() : cuts.holes(maxJets, jetPt, cone)) {
      warnings.accept(
          "The shower's veto does not know of %s, so the jets that this removes are missing from the matched sum. Add them in another sample, or cut more tightly after the shower."
              .formatted(cut));
    }
    return new Matching(jets, maxJets, jetPt, cone, Math.min(MAX_ETA, cuts.maxEta()));
  }

  /** Returns the values in force, by key. */
  static Map<String, String> inForce(Matching veto) {
    return Map.of(
        MAX_JETS.key(),
        String.valueOf(veto.maxJets()),
        JET_PT.key(),
        String.valueOf(veto.jetPt()),
        CONE_RADIUS.key(),
        String.valueOf(veto.coneRadius()));
  }

  private static double jetPt(RunCard card, JetCuts cuts, int maxJets, Consumer<String> warnings) {
    double softest = cuts.softest(maxJets);
    double jetPt = card.given(JET_PT).orElse(Math.max(softest + 5, 1.2 * softest));
    if (jetPt < cuts.minPt()) {
      throw new BadInputException(
          JET_PT.key(),
          "matching.jetPt is below the partons' cut of "
              + cuts.minPt()
              + " GeV, which leaves a gap. Raise it.",
          List.of("cuts.jet.minPt"));
    } else if (softest > cuts.minPt() && card.given(JET_PT).isEmpty()) {
      warnings.accept(
          "cuts.expressions keep the partons above %s GeV, so the matching scale is %s GeV. Give that as matching.jetPt to all samples that are to be added."
              .formatted(softest, jetPt));
    }
    return jetPt;
  }

  private static double coneRadius(RunCard card, JetCuts cuts, Consumer<String> warnings) {
    double distance = cuts.minDeltaR();
    double cone = card.given(CONE_RADIUS).orElse(distance < MIN_CONE ? USUAL_CONE : distance);
    if (distance > Math.min(cone, MAX_CONE)) {
      throw new BadInputException(
          CONE_RADIUS.key(),
          "The partons are at least %s apart, but the matching cone is %s, which leaves a gap. Lower cuts.jet.minDeltaR, or raise matching.coneRadius up to 4."
              .formatted(distance, Math.min(cone, MAX_CONE)),
          List.of("cuts.jet.minDeltaR"));
    } else if (distance < MIN_CONE && card.given(CONE_RADIUS).isEmpty()) {
      warnings.accept(
          "cuts.jet.minDeltaR is too small for a matching cone, so that is 0.4. Set matching.coneRadius to the size of the jets that you study.");
    }
    return cone;
  }
}
