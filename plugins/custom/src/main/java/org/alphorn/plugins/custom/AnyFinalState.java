package org.alphorn.plugins.custom;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.event.EventView;
import org.alphorn.api.event.Role;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.api.process.HardProcess;
import org.alphorn.api.process.Outgoing;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.api.process.Scale;
import org.alphorn.api.standard.OnShellBosons;
import org.alphorn.api.standard.QuarkCuts;
import org.alphorn.api.standard.StandardCuts;
import org.alphorn.api.standard.StandardScales;
import org.alphorn.api.standard.Tops;

/** Any final state of the Standard Model at tree level, from the card. */
public final class AnyFinalState implements HardProcess {
  enum Orders {
    LOWEST_EW,
    ALL
  }

  private static final Setting<Integer> JETS = StandardCuts.jetCount(0, 6);
  private static final Setting<Orders> ORDERS =
      Setting.of(
              "orders",
              "The diagrams: those with the fewest electroweak couplings, or all",
              ValueType.choice(Orders.class))
          .byDefault(Orders.LOWEST_EW);

  @Override
  public String name() {
    return "custom";
  }

  @Override
  public String description() {
    return "Any final state at tree level, with 0 to 6 jets";
  }

  @Override
  public List<Setting<?>> settings() {
    return Setting.all(
        List.of(NamedParticles.OUTGOING, JETS, ORDERS, Tops.DECAY),
        OnShellBosons.settings(),
        StandardCuts.settings(),
        QuarkCuts.of(Role.CHARM).settings(),
        PhotonCuts.settings());
  }

  @Override
  public ProcessDefinition define(RunCard card, Parameters model) {
    var named = NamedParticles.read(card);
    var leptons = new Leptons(named.leptons());
    List<Particle> partons = named.lightPartons();
    int jets = card.get(JETS) + partons.size();
    if (named.size() + card.get(JETS) < (named.bosons().isEmpty() ? 2 : 1)) {
      throw new BadInputException(
          NamedParticles.OUTGOING.key(),
          "The final state has fewer than two particles, and only a W or Z can be made alone. Add a particle or a jet.");
    }
    var process =
        ProcessDefinition.builder()
            .jets(jets)
            .coreJets(named.coreJets())
            .keeping(subprocess -> holds(subprocess.outgoing(), partons));
    addFinalStates(process, card, named, leptons);
    addCuts(process, card, named, leptons, jets);
    addScales(process, named.masses(model) + leptons.parentMasses(model));
    if (card.get(ORDERS) == Orders.LOWEST_EW) {
      process.lowestElectroweakOrder();
    }
    if (card.given(ORDERS).isEmpty() && named.leavesOutQuarksFromBosons(jets)) {
      process.warning(
          "By default only the diagrams with the fewest electroweak couplings are kept, which leaves out quarks from the decays of internal tops and bosons, and boson fusion. Give orders: all to add them, or orders: lowest-ew to confirm the choice.");
    }
    if (!named.bosons().isEmpty() && named.bosons().size() + partons.size() == named.size()) {
      process.resonanceVetoWindow(OnShellBosons.vetoWindow(card, model));
    }
    return (named.has(Particle.CHARM) ? process.massiveCharm() : process).build();
  }

  private static void addFinalStates(
      ProcessDefinition.Builder process, RunCard card, NamedParticles named, Leptons leptons) {
    List<Outgoing> others = new ArrayList<>(leptons.outgoing());
    named.stable().forEach(particle -> others.add(new Outgoing.Stable(particle)));
    for (List<Outgoing> tops :
        Tops.finalStates(card, named.count(Particle.TOP), named.count(Particle.ANTI_TOP))) {
      for (List<Outgoing> bosons : OnShellBosons.finalStates(card, named.bosons())) {
        process.finalState(
            Stream.of(tops, bosons, others).flatMap(List::stream).toArray(Outgoing[]::new));
      }
    }
  }

  private static void addCuts(
      ProcessDefinition.Builder process,
      RunCard card,
      NamedParticles named,
      Leptons leptons,
      int jets) {
    leptons.addCuts(process.cuts(StandardCuts.jets(card, jets)), card);
    List<Role> quarks = new ArrayList<>();
    if (named.has(Particle.CHARM)) {
      quarks.add(Role.CHARM);
    }
    if (named.has(Particle.BOTTOM)) {
      quarks.add(Role.BOTTOM);
    }
    quarks.forEach(role -> process.cuts(QuarkCuts.of(role).cuts(card, quarks)));
    if (named.has(Particle.PHOTON)) {
      process.cuts(PhotonCuts.read(card, jets > 0, leptons.anyIsCharged()));
    }
  }

  private static void addScales(ProcessDefinition.Builder process, double masses) {
    process.scale(
        "sum-of-masses-and-pt", Scale.squared(event -> masses * masses + lightPtSquared(event)));
    if (masses > 0) {
      process.scale("sum-of-masses", StandardScales.constant(masses));
    }
    process.scale("ht", StandardScales.ht()).scale("s-hat", StandardScales.sHat());
  }

  /** Σ pT² over the jets, the photons, and the c and b quarks. */
  private static double lightPtSquared(EventView event) {
    double sum = 0;
    for (int i = 0; i < event.particles(); i++) {
      sum +=
          switch (event.role(i)) {
            case JET, PHOTON, CHARM, BOTTOM -> event.pt(i) * event.pt(i);
            default -> 0;
          };
    }
    return sum;
  }

  private static boolean holds(List<Particle> outgoing, List<Particle> wanted) {
    return wanted.stream()
        .allMatch(
            each -> Collections.frequency(outgoing, each) >= Collections.frequency(wanted, each));
  }
}
