package org.alphorn.plugins.vbjets;

import static org.alphorn.api.card.ValueType.positive;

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
import org.alphorn.api.standard.StandardCuts;
import org.alphorn.api.standard.StandardScales;

/**
 * On-shell W, Z and Higgs bosons + jets, with all QCD and electroweak diagrams. Mangano et al.,
 * JHEP 07 (2003) 001, section 3.6.
 */
public final class BosonsPlusJets implements HardProcess {
  private static final int MOST_OBJECTS = 8;
  private static final double WIDEST_HIGGS = 10;

  private static final Setting<Integer> JETS = StandardCuts.jetCount(0, 3);
  private static final Setting<Double> WINDOW =
      Setting.of(
              "resonanceVetoWindow",
              "Half the window around an internal boson's pole, in units of mass times width",
              positive())
          .byDefault(2 / Math.PI);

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
        Bosons.settings(), List.of(JETS, WINDOW, ForwardJets.MIN_ETA), StandardCuts.settings());
  }

  @Override
  public ProcessDefinition define(RunCard card, Parameters model) {
    int jets = card.get(JETS);
    List<List<Outgoing>> finalStates = Bosons.finalStates(card);
    List<Outgoing> bosons = finalStates.get(0);
    if (bosons.size() + jets > MOST_OBJECTS) {
      throw new BadInputException(
          "bosons",
          "There are %d bosons and %d jets, but vbjets makes at most %d together. Ask for fewer."
              .formatted(bosons.size(), jets, MOST_OBJECTS));
    }
    if (model.width(Particle.HIGGS) > WIDEST_HIGGS) {
      throw new BadInputException(
          "model.higgsMass",
          String.format(
              Locale.ROOT,
              "This Higgs boson is wider than %.0f GeV, so the window around its pole would leave a visible hole. Lower model.higgsMass.",
              WIDEST_HIGGS));
    }
    double masses = bosons.stream().mapToDouble(boson -> model.mass(boson.particle())).sum();
    var process =
        ProcessDefinition.builder()
            .jets(jets)
            .coreJets(bosons.stream().allMatch(boson -> boson.particle() == Particle.HIGGS) ? 2 : 0)
            .resonanceVetoWindow(card.get(WINDOW))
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
