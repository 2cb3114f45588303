package org.alphorn.api.standard;

import static org.alphorn.api.card.ValueType.choice;
import static org.alphorn.api.card.ValueType.flag;
import static org.alphorn.api.card.ValueType.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.alphorn.api.card.BadInputException;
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

  private static final Setting<String> DECAY =
      Setting.of(
              "decays.top",
              "Decay of the tops: none, semileptonic, dileptonic, or another mode",
              text())
          .byDefault("none");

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
    return Setting.all(List.of(DECAY, BOTTOM_JETS), QuarkCuts.of(Role.CHARM).settings());
  }

  /** Adds the final states of these pairs, each with the given companions, the jets, and cuts. */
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
    for (List<Outgoing> tops : tops(card, Collections.frequency(pairs, Flavour.TOP))) {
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

  /** A mode names how many of the tops give a charged lepton; the others decay to quarks. */
  private static List<List<Outgoing>> tops(RunCard card, int pairs) {
    String mode = card.get(DECAY).toLowerCase(Locale.ROOT);
    if (pairs == 0 && !mode.equals("none")) {
      throw new BadInputException(
          DECAY.key(), "decays.top is set, but there is no top quark. Remove it, or choose top.");
    }
    return switch (mode) {
      case "electron", "muon", "tau" -> shared(pairs, 1, mode);
      case "semileptonic" -> shared(pairs, 1, "leptonic");
      case "dileptonic" -> shared(pairs, 2, "leptonic");
      default -> shared(pairs, 2 * pairs, mode);
    };
  }

  /** The ways to give so many of the tops and antitops a mode, and the rest the hadronic one. */
  private static List<List<Outgoing>> shared(int pairs, int count, String mode) {
    List<List<Outgoing>> ways = new ArrayList<>();
    for (int tops = Math.max(0, count - pairs); tops <= Math.min(count, pairs); tops++) {
      List<Outgoing> way = new ArrayList<>();
      for (int pair = 0; pair < pairs; pair++) {
        way.add(top(Particle.TOP, pair < tops ? mode : "hadronic"));
        way.add(top(Particle.ANTI_TOP, pair < count - tops ? mode : "hadronic"));
      }
      ways.add(way);
    }
    return ways;
  }

  private static Outgoing top(Particle top, String mode) {
    return Outgoing.onShell(top, new Outgoing.Mode(DECAY.key(), mode));
  }
}
