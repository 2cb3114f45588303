package org.example.photon;

import java.util.List;
import java.util.Set;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.event.Role;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.api.process.Cuts;
import org.alphorn.api.process.HardProcess;
import org.alphorn.api.process.Outgoing;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.api.process.Scale;
import org.alphorn.api.standard.StandardCuts;
import org.alphorn.api.standard.StandardScales;

/** An isolated photon with jets. */
public final class PhotonPlusJets implements HardProcess {
  private static final Setting<Integer> JETS = StandardCuts.jetCount(1, 5);
  private static final Setting<Double> MIN_PT =
      Setting.of(
              "cuts.photon.minPt", "Least pT of the photon, in GeV", ValueType.positive().inGeV())
          .byDefault(20.0);
  private static final Setting<Double> MAX_ETA =
      Setting.of("cuts.photon.maxEta", "Largest |eta| of the photon", ValueType.positive())
          .byDefault(2.5);
  private static final Setting<Double> RADIUS =
      Setting.of(
              "isolation.radius",
              "Of the cone around the photon",
              ValueType.positive().where("a number above 0, up to 3", radius -> radius <= 3))
          .byDefault(0.4);
  private static final Setting<Double> FRACTION =
      Setting.of(
              "isolation.fraction",
              "Most pT in the whole cone, over the photon's",
              ValueType.nonNegative())
          .byDefault(0.1);

  @Override
  public String name() {
    return "photon-jets";
  }

  @Override
  public String description() {
    return "An isolated photon, with 1 to 5 jets";
  }

  @Override
  public List<Setting<?>> settings() {
    return Setting.all(List.of(JETS, MIN_PT, MAX_ETA, RADIUS, FRACTION), StandardCuts.settings());
  }

  @Override
  public ProcessDefinition define(RunCard card, Parameters model) {
    int jets = card.get(JETS);
    return ProcessDefinition.builder()
        .finalState(new Outgoing.Stable(Particle.PHOTON))
        .jets(jets)
        .coreJets(1)
        .electroweakOrder(1)
        .cuts(StandardCuts.jets(card, jets))
        .cuts(
            List.of(
                new Cuts.MinPt(Role.PHOTON, card.get(MIN_PT)),
                new Cuts.MaxEta(Role.PHOTON, card.get(MAX_ETA)),
                new SmoothCone(card.get(RADIUS), card.get(FRACTION))))
        .scale("photon-pt", Scale.squared(event -> event.systemPtSquared(Set.of(Role.PHOTON))))
        .scale("ht", StandardScales.ht())
        .build();
  }
}
