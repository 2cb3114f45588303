package org.alphorn.plugins.vbjets;

import static org.alphorn.api.card.ValueType.text;

import java.util.List;
import java.util.Locale;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.api.process.HardProcess;
import org.alphorn.api.process.Outgoing;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.api.standard.OnShellBosons;
import org.alphorn.api.standard.StandardCuts;
import org.alphorn.api.standard.StandardScales;

/**
 * On-shell W, Z and Higgs bosons + jets, with all QCD and electroweak diagrams. Mangano et al.,
 * JHEP 07 (2003) 001, section 3.6.
 */
public final class BosonsPlusJets implements HardProcess {
  private static final int MAX_OBJECTS = 8;

  private static final Setting<Integer> JETS = StandardCuts.jetCount(0, 3);
  private static final Setting<List<String>> BOSONS =
      Setting.of(
              "bosons",
              "The on-shell bosons",
              text()
                  .map(name -> name.toUpperCase(Locale.ROOT))
                  .list()
                  .where(
                      "a list of at most 8 of W, W+, W-, Z and H, such as [W, W, Z]",
                      names ->
                          !names.isEmpty()
                              && names.size() <= 8
                              && names.stream().allMatch(name -> name.matches("W[+-]?|Z|H"))))
          .byDefault(List.of("W", "W"));

  @Override
  public String name() {
    return "vbjets";
  }

  @Override
  public String description() {
    return "W, Z and Higgs bosons, with 0 to 3 jets";
  }

  @Override
  public List<Setting<?>> settings() {
    return Setting.all(
        List.of(BOSONS, JETS),
        OnShellBosons.settings(),
        List.of(ForwardJets.MIN_ETA),
        StandardCuts.settings());
  }

  @Override
  public ProcessDefinition define(RunCard card, Parameters model) {
    int jets = card.get(JETS);
    List<List<Outgoing>> finalStates = OnShellBosons.finalStates(card, card.get(BOSONS));
    List<Outgoing> bosons = finalStates.get(0);
    if (bosons.size() + jets > MAX_OBJECTS) {
      throw new BadInputException(
          "bosons",
          "There are %d bosons and %d jets, but vbjets makes at most %d together. Ask for fewer."
              .formatted(bosons.size(), jets, MAX_OBJECTS));
    }

    double masses = bosons.stream().mapToDouble(boson -> model.mass(boson.particle())).sum();
    var process =
        ProcessDefinition.builder()
            .jets(jets)
            .coreJets(bosons.stream().allMatch(boson -> boson.particle() == Particle.HIGGS) ? 2 : 0)
            .resonanceVetoWindow(OnShellBosons.vetoWindow(card, model))
            .cuts(StandardCuts.jets(card, jets))
            .cuts(ForwardJets.cuts(card, jets))
            .cuts(StandardCuts.leptons(card))
            .scale("sum-of-masses", StandardScales.constant(masses))
            .scale("mean-mass", StandardScales.constant(masses / bosons.size()))
            .scale("sum-of-masses-and-jet-pt", StandardScales.partonTransverseMass(masses))
            .scale("s-hat", StandardScales.sHat());
    finalStates.forEach(state -> process.finalState(state.toArray(Outgoing[]::new)));
    return process.build();
  }
}
