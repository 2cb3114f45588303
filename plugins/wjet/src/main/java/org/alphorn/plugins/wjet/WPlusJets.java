package org.alphorn.plugins.wjet;

import static org.alphorn.api.card.ValueType.choice;
import static org.alphorn.api.card.ValueType.integer;
import static org.alphorn.api.card.ValueType.text;
import static org.alphorn.api.model.Particle.ANTI_NU_E;
import static org.alphorn.api.model.Particle.ELECTRON;
import static org.alphorn.api.model.Particle.NU_E;
import static org.alphorn.api.model.Particle.POSITRON;
import static org.alphorn.api.model.Particle.W_MINUS;
import static org.alphorn.api.model.Particle.W_PLUS;
import static org.alphorn.api.process.Scale.squared;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.event.Role;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.process.HardProcess;
import org.alphorn.api.process.Outgoing.OffShell;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.api.process.StandardCuts;

/** W + jets, with the W as a fermion pair. Mangano et al., JHEP 07 (2003) 001, section 3.3. */
public final class WPlusJets implements HardProcess {
  enum Charge {
    PLUS,
    MINUS,
    BOTH
  }

  private static final Setting<Integer> JETS =
      Setting.of("jets", "Number of light jets", integer(0, 6)).byDefault(1);
  private static final Setting<Charge> CHARGE =
      Setting.of("wCharge", "Charge of the W", choice(Charge.class)).byDefault(Charge.BOTH);
  private static final Setting<String> DECAY =
      Setting.of("decays.w", "Decay mode of the W", text()).byDefault("electron");

  @Override
  public String name() {
    return "wjet";
  }

  @Override
  public String description() {
    return "W to two fermions, with 0 to 6 jets";
  }

  @Override
  public List<Setting<?>> settings() {
    List<Setting<?>> settings = new ArrayList<>(List.of(JETS, CHARGE, DECAY));
    settings.addAll(StandardCuts.jetSettings());
    settings.addAll(StandardCuts.leptonSettings());
    return settings;
  }

  @Override
  public ProcessDefinition define(RunCard card, Parameters model) {
    int jets = card.get(JETS);
    double massSquared = model.mass(W_PLUS) * model.mass(W_PLUS);
    Set<Role> w = EnumSet.of(Role.LEPTON, Role.NEUTRINO);
    Set<Role> partons = EnumSet.of(Role.JET);
    Set<Role> all = EnumSet.allOf(Role.class);
    var process =
        ProcessDefinition.builder()
            .jets(jets)
            .electroweakOrder(2)
            .cuts(StandardCuts.jets(card, jets))
            .cuts(StandardCuts.leptons(card))
            .scale("w-mass-and-w-pt", squared(event -> massSquared + event.systemPtSquared(w)))
            .scale("w-mass", squared(event -> massSquared))
            .scale(
                "w-mass-and-jet-pt",
                squared(event -> massSquared + event.sumTransverseMassSquared(partons)))
            .scale("ht", squared(event -> event.sumPt(all) * event.sumPt(all)));
    if (jets > 0) {
      process.scale("jet-pt", squared(event -> event.sumTransverseMassSquared(partons)));
    }
    if (card.get(CHARGE) != Charge.MINUS) {
      process.finalState(new OffShell(W_PLUS, NU_E, POSITRON, DECAY));
    }
    if (card.get(CHARGE) != Charge.PLUS) {
      process.finalState(new OffShell(W_MINUS, ELECTRON, ANTI_NU_E, DECAY));
    }
    return process.build();
  }
}
