package org.alphorn.api.standard;

import static org.alphorn.api.card.ValueType.choice;
import static org.alphorn.api.card.ValueType.text;
import static org.alphorn.api.model.Particle.ANTI_NU_E;
import static org.alphorn.api.model.Particle.ELECTRON;
import static org.alphorn.api.model.Particle.NU_E;
import static org.alphorn.api.model.Particle.POSITRON;
import static org.alphorn.api.model.Particle.W_MINUS;
import static org.alphorn.api.model.Particle.W_PLUS;

import java.util.List;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.process.Outgoing;
import org.alphorn.api.process.ProcessDefinition;

/** A W as a fermion pair, with its keys, cuts and scales. */
public final class OffShellW {
  enum Charge {
    PLUS,
    MINUS,
    BOTH
  }

  private static final Setting<Charge> CHARGE =
      Setting.of("wCharge", "Charge of the W", choice(Charge.class)).byDefault(Charge.BOTH);
  private static final Setting<String> DECAY =
      Setting.of("decays.w", "Decay mode of the W", text()).byDefault("electron");

  private OffShellW() {}

  public static List<Setting<?>> settings() {
    return List.of(CHARGE, DECAY);
  }

  /** Returns a W of each charge that the card asks for. */
  public static List<Outgoing> bosons(RunCard card) {
    var mode = new Outgoing.Mode(DECAY.key(), card.get(DECAY));
    var plus = new Outgoing.OffShell(W_PLUS, NU_E, POSITRON, mode);
    var minus = new Outgoing.OffShell(W_MINUS, ELECTRON, ANTI_NU_E, mode);
    return switch (card.get(CHARGE)) {
      case PLUS -> List.of(plus);
      case MINUS -> List.of(minus);
      case BOTH -> List.of(plus, minus);
    };
  }

  /**
   * Starts a definition with the coupling order, the lepton cuts and the scales.
   *
   * @param partons how many quarks and gluons accompany the W
   */
  public static ProcessDefinition.Builder process(RunCard card, Parameters model, int partons) {
    double mass = model.mass(W_PLUS);
    var process =
        ProcessDefinition.builder()
            .electroweakOrder(2)
            .cuts(
                StandardCuts.leptons(
                    card, StandardCuts.pairMass(card, 0, Double.POSITIVE_INFINITY)))
            .scale("w-mass-and-w-pt", StandardScales.withPairPt(event -> mass * mass))
            .scale("w-mass", StandardScales.constant(mass))
            .scale("w-mass-and-jet-pt", StandardScales.partonTransverseMass(mass))
            .scale("ht", StandardScales.ht());
    return partons > 0 ? process.scale("jet-pt", StandardScales.partonTransverseMass(0)) : process;
  }
}
