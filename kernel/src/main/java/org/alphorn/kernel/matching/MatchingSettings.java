package org.alphorn.kernel.matching;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.output.Matching;
import org.alphorn.api.process.Cut;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.kernel.pdf.CouplingKeys;
import org.alphorn.kernel.pdf.StrongCoupling;

/** The card's {@code matching} keys. */
public final class MatchingSettings {
  /** Whether there is matching. */
  enum Scheme {
    NONE,
    MLM
  }

  enum Hardness {
    PT,
    MT
  }

  static final Setting<Scheme> SCHEME =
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

  private MatchingSettings() {}

  public static List<Setting<?>> all() {
    return Setting.all(
        List.of(SCHEME, KT_FACTOR, HARDNESS), COUPLING.settings(), VetoSettings.all());
  }

  /**
   * Reads the card's matching, if it has any.
   *
   * @param derived receives the values in force, by key
   */
  public static Optional<Mlm> read(
      RunCard card,
      ProcessDefinition process,
      List<Cut> cuts,
      StrongCoupling coupling,
      Map<String, String> derived,
      Consumer<String> warnings) {
    if (card.get(SCHEME) == Scheme.NONE) {
      requireNoKeys(card);
      return Optional.empty();
    }
    // A faulty coupling is refused here, and not at the first event.
    COUPLING.apply(card, coupling);
    Matching veto = VetoSettings.read(card, process.jets(), JetCuts.of(cuts), warnings);
    Hardness hardness = card.given(HARDNESS).orElse(Hardness.PT);
    var clustering = new Clustering(card.given(KT_FACTOR).orElse(1.0), hardness == Hardness.MT);
    derived.put(KT_FACTOR.key(), String.valueOf(clustering.ktFactor()));
    derived.put(HARDNESS.key(), ValueType.nameOf(hardness));
    derived.putAll(VetoSettings.inForce(veto));
    return Optional.of(
        new Mlm(
            veto,
            clustering,
            Math.max(0, process.jets() - process.coreJets()),
            each -> COUPLING.apply(card, each)));
  }

  private static void requireNoKeys(RunCard card) {
    for (Setting<?> setting : all()) {
      if (!setting.equals(SCHEME) && card.given(setting).isPresent()) {
        throw new BadInputException(
            setting.key(),
            setting.key()
                + " has no effect without matching. Remove it, or set matching.scheme to mlm.",
            List.of(SCHEME.key()));
      }
    }
  }
}
