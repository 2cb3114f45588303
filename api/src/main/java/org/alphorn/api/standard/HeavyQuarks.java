package org.alphorn.api.standard;

import static org.alphorn.api.card.ValueType.choice;
import static org.alphorn.api.card.ValueType.flag;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.event.Role;
import org.alphorn.api.model.Particle;
import org.alphorn.api.process.Outgoing;
import org.alphorn.api.process.ProcessDefinition;

/** Pairs of massive quarks, with the cuts on charm and bottom and the decays of tops. */
public final class HeavyQuarks {
  /** The flavour of a pair. */
  public enum Flavour {
    TOP(Particle.TOP, Role.TOP),
    BOTTOM(Particle.BOTTOM, Role.BOTTOM),
    CHARM(Particle.CHARM, Role.CHARM);

    private final Particle quark;
    private final Role role;

    Flavour(Particle quark, Role role) {
      this.quark = quark;
      this.role = role;
    }
  }

  private static final Setting<Boolean> BOTTOM_JETS =
      Setting.of(
              "bottomJets",
              "Whether a massive b pair may also stand in for two of the jets",
              flag())
          .byDefault(false);

  private HeavyQuarks() {}

  /** The {@code heavyQuark} key of a process with one pair. */
  public static Setting<Flavour> flavour(Flavour byDefault) {
    return Setting.of("heavyQuark", "Flavour of the massive pair", choice(Flavour.class))
        .byDefault(byDefault);
  }

  /** The keys that {@link #add} reads, besides those of {@link StandardCuts}. */
  public static List<Setting<?>> settings() {
    return Setting.all(List.of(Tops.DECAY, BOTTOM_JETS), QuarkCuts.of(Role.CHARM).settings());
  }

  /**
   * Adds to a process the final states of these pairs, each with the given companions, and the jets
   * and the cuts.
   */
  public static ProcessDefinition.Builder add(
      ProcessDefinition.Builder process,
      RunCard card,
      List<Flavour> pairs,
      int jets,
      Outgoing... companions) {
    boolean bottomJets = card.get(BOTTOM_JETS) && jets >= 2;
    process.jets(jets).cuts(StandardCuts.jets(card, jets));
    List<Outgoing> others = new ArrayList<>(List.of(companions));
    for (Flavour flavour : pairs) {
      if (flavour != Flavour.TOP) {
        others.add(new Outgoing.Stable(flavour.quark));
        others.add(new Outgoing.Stable(flavour.quark.anti()));
      }
    }
    int topPairs = Collections.frequency(pairs, Flavour.TOP);
    for (List<Outgoing> tops : Tops.finalStates(card, topPairs, topPairs)) {
      List<Outgoing> all = new ArrayList<>(tops);
      all.addAll(others);
      process.finalState(all.toArray(Outgoing[]::new));
      if (bottomJets) {
        all.add(new Outgoing.ForJet(Particle.BOTTOM));
        all.add(new Outgoing.ForJet(Particle.ANTI_BOTTOM));
        process.finalState(all.toArray(Outgoing[]::new));
      }
    }
    List<Role> cut =
        pairs.stream().map(flavour -> flavour.role).filter(role -> role != Role.TOP).toList();
    List<Role> near = new ArrayList<>(cut);
    // Beside a b pair of the process's own, all four are the same particles and share its cuts.
    if (bottomJets && !pairs.contains(Flavour.BOTTOM)) {
      process.cuts(StandardCuts.jets(card, jets, Role.BOTTOM));
      near.add(Role.BOTTOM);
    }
    cut.forEach(role -> process.cuts(QuarkCuts.of(role).cuts(card, near)));
    return pairs.contains(Flavour.CHARM) ? process.massiveCharm() : process;
  }
}
