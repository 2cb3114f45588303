package org.alphorn.kernel.matching;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.Matching;
import org.alphorn.api.process.Cut;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.kernel.pdf.CouplingKeys;
import org.alphorn.kernel.pdf.StrongCoupling;

/**
 * The generator's part of MLM matching: the coupling of each radiated jet is taken at the kT of its
 * node. The Sudakov factors come from the shower's veto.
 */
public final class Mlm {
  /** Whether there is matching. */
  enum Scheme {
    NONE,
    MLM
  }

  enum Hardness {
    PT,
    MT
  }

  private static final Setting<Scheme> SCHEME =
      Setting.of("matching.scheme", "Jet matching", ValueType.choice(Scheme.class))
          .byDefault(Scheme.NONE);
  private static final Setting<Double> KT_FACTOR =
      Setting.of(
          "matching.ktFactor",
          "Multiplies the kT at which alpha_s is taken; 1 by default",
          ValueType.positive());
  private static final Setting<Hardness> HARDNESS =
      Setting.of(
          "matching.clustering",
          "What the clustering measures; pt by default",
          ValueType.choice(Hardness.class));
  private static final CouplingKeys COUPLING = CouplingKeys.of("matching", "the nodes' alpha_s");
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

  private final RunCard card;
  private final Matching forShower;
  private final Clustering clustering;
  private final int nodes;
  private final Map<StrongCoupling, StrongCoupling> ofNodes = new ConcurrentHashMap<>();

  /** An event's nodes. */
  public interface History {
    /** The factor on its weight, for the run's coupling at a multiple of all scales. */
    double factor(StrongCoupling coupling, double renormalisation);
  }

  private Mlm(RunCard card, ProcessDefinition process, Matching forShower) {
    this.card = card;
    this.forShower = forShower;
    clustering =
        new Clustering(
            card.given(KT_FACTOR).orElse(1.0),
            card.given(HARDNESS).orElse(Hardness.PT) == Hardness.MT);
    nodes = Math.max(0, process.jets() - process.coreJets());
  }

  public static List<Setting<?>> settings() {
    return Setting.all(List.of(SCHEME, KT_FACTOR, HARDNESS), COUPLING.settings(), showerSettings());
  }

  /** Those that only reach the steering files. */
  public static List<Setting<?>> showerSettings() {
    return List.of(MAX_JETS, JET_PT, CONE_RADIUS);
  }

  /** The card's matching, if it has any. Notes the values in force. */
  public static Optional<Mlm> read(
      RunCard card,
      ProcessDefinition process,
      List<Cut> cuts,
      StrongCoupling coupling,
      Map<String, String> derived,
      Consumer<String> warnings) {
    if (card.get(SCHEME) == Scheme.NONE) {
      for (Setting<?> setting : settings()) {
        if (!setting.equals(SCHEME) && card.given(setting).isPresent()) {
          throw new BadInputException(
              setting.key(),
              setting.key()
                  + " has no effect without matching. Remove it, or set matching.scheme to mlm.");
        }
      }
      return Optional.empty();
    }
    COUPLING.apply(card, coupling);
    var mlm = new Mlm(card, process, matching(card, process.jets(), JetCuts.of(cuts), warnings));
    derived.put(KT_FACTOR.key(), String.valueOf(mlm.clustering.ktFactor()));
    derived.put(HARDNESS.key(), ValueType.nameOf(card.given(HARDNESS).orElse(Hardness.PT)));
    derived.put(MAX_JETS.key(), String.valueOf(mlm.forShower.maxJets()));
    derived.put(JET_PT.key(), String.valueOf(mlm.forShower.jetPt()));
    derived.put(CONE_RADIUS.key(), String.valueOf(mlm.forShower.coneRadius()));
    return Optional.of(mlm);
  }

  public Matching forShower() {
    return forShower;
  }

  /** Clusters an event whose scale is Q. */
  public History history(Event event, double scale) {
    double[] kt = clustering.nodes(event, nodes, scale);
    return (coupling, renormalisation) -> {
      StrongCoupling atNodes =
          ofNodes.computeIfAbsent(coupling, each -> COUPLING.apply(card, each));
      double hard = coupling.frozen(renormalisation * scale);
      double factor = 1;
      for (double node : kt) {
        factor *= atNodes.frozen(renormalisation * node) / hard;
      }
      return factor;
    };
  }

  private static Matching matching(
      RunCard card, int jets, JetCuts cuts, Consumer<String> warnings) {
    int maxJets = card.given(MAX_JETS).orElse(jets);
    if (cuts.minPt() == 0 || Double.isInfinite(cuts.maxEta())) {
      throw new BadInputException(
          SCHEME.key(),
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

  private static double jetPt(RunCard card, JetCuts cuts, int maxJets, Consumer<String> warnings) {
    double softest = cuts.softest(maxJets);
    double jetPt = card.given(JET_PT).orElse(Math.max(softest + 5, 1.2 * softest));
    if (jetPt < cuts.minPt()) {
      throw new BadInputException(
          JET_PT.key(),
          "matching.jetPt is below the partons' cut of "
              + cuts.minPt()
              + " GeV, which leaves a gap. Raise it.");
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
              .formatted(distance, Math.min(cone, MAX_CONE)));
    } else if (distance < MIN_CONE && card.given(CONE_RADIUS).isEmpty()) {
      warnings.accept(
          "cuts.jet.minDeltaR is too small for a matching cone, so that is 0.4. Set matching.coneRadius to the size of the jets that you study.");
    }
    return cone;
  }
}
