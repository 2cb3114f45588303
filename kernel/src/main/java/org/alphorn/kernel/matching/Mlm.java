package org.alphorn.kernel.matching;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.event.Role;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.Matching;
import org.alphorn.api.process.Cut;
import org.alphorn.api.process.Cuts;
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
          "The matching scale in GeV; by default 5 GeV or 20% above cuts.jet.minPt, whichever is more",
          ValueType.positive().inGeV());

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

  private Mlm(RunCard card, ProcessDefinition process) {
    this.card = card;
    clustering =
        new Clustering(
            card.given(KT_FACTOR).orElse(1.0),
            card.given(HARDNESS).orElse(Hardness.PT) == Hardness.MT);
    nodes = Math.max(0, process.jets() - process.coreJets());
    double minPt = jetCut(process, Cuts.MinPt.class, Cuts.MinPt::value);
    forShower =
        new Matching(
            process.jets(),
            card.given(MAX_JETS).orElse(process.jets()),
            card.given(JET_PT).orElse(Math.max(minPt + 5, 1.2 * minPt)),
            jetCut(process, Cuts.MinDeltaR.class, Cuts.MinDeltaR::value),
            jetCut(process, Cuts.MaxEta.class, Cuts.MaxEta::value));
    if (forShower.maxJets() < process.jets()) {
      throw new BadInputException(
          MAX_JETS.key(),
          "matching.maxJets is below this sample's " + process.jets() + " jets. Raise it.");
    } else if (forShower.jetPt() < minPt) {
      throw new BadInputException(
          JET_PT.key(),
          "matching.jetPt is below the partons' cut of "
              + minPt
              + " GeV, which leaves a gap. Raise it.");
    }
  }

  public static List<Setting<?>> settings() {
    return Setting.all(List.of(SCHEME, KT_FACTOR, HARDNESS), COUPLING.settings(), showerSettings());
  }

  /** Those that only reach the steering files. */
  public static List<Setting<?>> showerSettings() {
    return List.of(MAX_JETS, JET_PT);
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
    var mlm = new Mlm(card, process);
    derived.put(KT_FACTOR.key(), String.valueOf(mlm.clustering.ktFactor()));
    derived.put(HARDNESS.key(), ValueType.nameOf(card.given(HARDNESS).orElse(Hardness.PT)));
    derived.put(MAX_JETS.key(), String.valueOf(mlm.forShower.maxJets()));
    derived.put(JET_PT.key(), String.valueOf(mlm.forShower.jetPt()));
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

  private static <C extends Cut> double jetCut(
      ProcessDefinition process, Class<C> kind, ToDoubleFunction<C> value) {
    return process.cuts().stream()
        .filter(cut -> kind.isInstance(cut) && cut.roles().equals(Set.of(Role.JET)))
        .map(kind::cast)
        .mapToDouble(value)
        .filter(each -> each > 0)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    SCHEME.key(),
                    "Matching needs cuts above 0 on the jets' pT, |eta| and distance. Give them, or leave it off."));
  }
}
