package org.alphorn.api.standard;

import static org.alphorn.api.card.ValueType.text;
import static org.alphorn.api.model.Particle.ANTI_NU_E;
import static org.alphorn.api.model.Particle.ELECTRON;
import static org.alphorn.api.model.Particle.NU_E;
import static org.alphorn.api.model.Particle.POSITRON;
import static org.alphorn.api.model.Particle.Z;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.event.EventView;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.process.Cuts;
import org.alphorn.api.process.Outgoing;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.api.process.Scale;

/** A Z or photon as a pair of charged leptons or neutrinos, with its keys, cuts and scales. */
public final class OffShellZ {
  private static final Setting<String> DECAY =
      Setting.of(
              "decays.z",
              "Decay mode of the Z",
              text()
                  .where(
                      "one of electron, muon, tau, leptonic, neutrinos",
                      mode -> mode.matches("(?i)electron|muon|tau|leptonic|neutrinos")))
          .byDefault("electron");

  private OffShellZ() {}

  public static List<Setting<?>> settings() {
    return List.of(DECAY);
  }

  public static Outgoing boson(RunCard card) {
    var mode = new Outgoing.Mode(DECAY.key(), card.get(DECAY));
    return isInvisible(card)
        ? new Outgoing.OffShell(Z, NU_E, ANTI_NU_E, mode)
        : new Outgoing.OffShell(Z, ELECTRON, POSITRON, mode);
  }

  /**
   * Starts a definition with the coupling order, the lepton cuts and the scales. Charged leptons
   * have a mass from 40 to 200 GeV unless the card gives a limit.
   *
   * @param partons how many quarks and gluons accompany the pair
   */
  public static ProcessDefinition.Builder process(RunCard card, Parameters model, int partons) {
    Cuts.MassWindow window =
        isInvisible(card)
            ? StandardCuts.pairMass(card, 0, Double.POSITIVE_INFINITY)
            : StandardCuts.chargedPairMass(card);
    double mass = model.mass(Z);
    ToDoubleFunction<EventView> pair = StandardScales::pairMassSquared;
    // The paper takes the pair's own mass when the window misses the Z.
    ToDoubleFunction<EventView> z =
        window.least() <= mass && mass <= window.most() ? event -> mass * mass : pair;
    var process =
        (isInvisible(card)
                ? ProcessDefinition.builder()
                : StandardCuts.announce(ProcessDefinition.builder(), card, window))
            .electroweakOrder(2)
            .cuts(StandardCuts.leptons(card, window))
            .scale("z-mass-and-z-pt", StandardScales.withPairPt(z))
            .scale("z-mass", Scale.squared(z))
            .scale("z-mass-and-jet-pt", StandardScales.withPartons(z))
            .scale("pair-mass-and-z-pt", StandardScales.withPairPt(pair))
            .scale("pair-mass", Scale.squared(pair))
            .scale("pair-mass-and-jet-pt", StandardScales.withPartons(pair))
            .scale("ht", StandardScales.ht());
    return partons > 0 ? process.scale("jet-pt", StandardScales.partonTransverseMass(0)) : process;
  }

  private static boolean isInvisible(RunCard card) {
    return card.get(DECAY).equalsIgnoreCase("neutrinos");
  }
}
