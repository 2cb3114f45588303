package org.alphorn.api.standard;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.model.Particle;
import org.alphorn.api.process.Outgoing;

/** On-shell top quarks with the key for their decays. */
public final class Tops {
  public static final Setting<String> DECAY =
      Setting.of(
              "decays.top",
              "Decay of the tops: none, semileptonic, dileptonic, or another mode",
              ValueType.text())
          .byDefault("none");

  private Tops() {}

  /**
   * Returns the final states of so many tops and antitops, with the decays that the card asks for.
   * A mode may fix how many of them give a charged lepton; the others then give quarks.
   */
  public static List<List<Outgoing>> finalStates(RunCard card, int tops, int antitops) {
    String mode = card.get(DECAY).toLowerCase(Locale.ROOT);
    if (tops + antitops == 0 && !mode.equals("none")) {
      throw new BadInputException(
          DECAY.key(), "decays.top is set, but there is no top quark. Remove it, or choose top.");
    } else if (tops + antitops == 1 && mode.equals("dileptonic")) {
      throw new BadInputException(
          DECAY.key(), "decays.top is dileptonic, but there is only one top. Take leptonic.");
    }
    return switch (mode) {
      case "electron", "muon", "tau" -> assignments(tops, antitops, 1, mode);
      case "semileptonic" -> assignments(tops, antitops, 1, "leptonic");
      case "dileptonic" -> assignments(tops, antitops, 2, "leptonic");
      default -> assignments(tops, antitops, tops + antitops, mode);
    };
  }

  /**
   * Returns the ways to give {@code count} of the tops and antitops a mode, and the rest the
   * hadronic one.
   */
  private static List<List<Outgoing>> assignments(int tops, int antitops, int count, String mode) {
    List<List<Outgoing>> ways = new ArrayList<>();
    for (int chosen = Math.max(0, count - antitops); chosen <= Math.min(count, tops); chosen++) {
      List<Outgoing> way = new ArrayList<>();
      for (int pair = 0; pair < Math.max(tops, antitops); pair++) {
        if (pair < tops) {
          way.add(top(Particle.TOP, pair < chosen ? mode : "hadronic"));
        }
        if (pair < antitops) {
          way.add(top(Particle.ANTI_TOP, pair < count - chosen ? mode : "hadronic"));
        }
      }
      ways.add(way);
    }
    return ways;
  }

  private static Outgoing top(Particle top, String mode) {
    return Outgoing.onShell(top, new Outgoing.Mode(DECAY.key(), mode));
  }
}
