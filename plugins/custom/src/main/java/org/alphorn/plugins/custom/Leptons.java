package org.alphorn.plugins.custom;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.event.EventBlock;
import org.alphorn.api.event.Role;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.api.process.Cut;
import org.alphorn.api.process.Cuts;
import org.alphorn.api.process.Outgoing;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.api.standard.StandardCuts;

/** The leptons that a card names. They come from every diagram, resonant or not. */
record Leptons(List<Particle> all) {
  private static final List<String> GROUPS = List.of("electron", "muon", "tau");

  /** Every pair of equal flavour and opposite charge has a mass in range. */
  private record EachPair(double min, double max) implements Cut {
    /**
     * Names no role, so that the cut sees the matrix element's leptons and not those from decays.
     */
    @Override
    public Set<Role> roles() {
      return Set.of();
    }

    @Override
    public boolean isBeamSymmetric() {
      return true;
    }

    @Override
    public void apply(EventBlock block, double[] weight) {
      for (int a = 0; a < block.particles(); a++) {
        for (int b = 0; b < a; b++) {
          if (block.role(a) == Role.LEPTON && block.pdg(a) == -block.pdg(b)) {
            apply(block, new int[] {a, b}, weight);
          }
        }
      }
    }

    private void apply(EventBlock block, int[] pair, double[] weight) {
      for (int i = 0; i < block.size(); i++) {
        double massSquared = block.massSquared(pair, i);
        weight[i] = massSquared >= min * min && massSquared <= max * max ? weight[i] : 0;
      }
    }
  }

  Leptons {
    for (int group = 0; group < GROUPS.size(); group++) {
      if (ofGroup(all, group).stream().mapToInt(each -> Integer.signum(each.pdg())).sum() != 0) {
        throw new BadInputException(
            NamedParticles.OUTGOING.key(),
            "No diagram makes this final state, since it changes the %s number. Give each lepton an antilepton of its family, as in [e+, ve] or [mu-, vm~]."
                .formatted(GROUPS.get(group)));
      }
    }
  }

  /** A family's two leptons are declared as a boson, unless another pairing has resonances too. */
  List<Outgoing> outgoing() {
    List<Outgoing> outgoing = new ArrayList<>();
    for (int group = 0; group < GROUPS.size(); group++) {
      List<Particle> own = ofGroup(all, group);
      if (own.size() == 2 && !own.stream().allMatch(Particle::isNeutrino)) {
        int charge = own.get(0).chargeInThirds() + own.get(1).chargeInThirds();
        outgoing.add(
            new Outgoing.OffShell(
                charge > 0 ? Particle.W_PLUS : charge < 0 ? Particle.W_MINUS : Particle.Z,
                own.get(0),
                own.get(1),
                new Outgoing.Mode(NamedParticles.OUTGOING.key(), GROUPS.get(group))));
      } else {
        own.forEach(each -> outgoing.add(new Outgoing.Stable(each)));
      }
    }
    return outgoing;
  }

  /** Returns the sum of the masses of the bosons that the leptons may come from. */
  double parentMasses(Parameters model) {
    return outgoing().stream()
        .mapToDouble(
            each ->
                each instanceof Outgoing.OffShell
                    ? model.mass(each.particle())
                    : model.mass(Particle.Z) / 2)
        .sum();
  }

  boolean anyIsCharged() {
    return !all.stream().allMatch(Particle::isNeutrino);
  }

  /**
   * Adds the standard lepton cuts. The mass window is on a lone pair, or else on each pair that a
   * photon can make.
   */
  void addCuts(ProcessDefinition.Builder process, RunCard card) {
    double none = Double.POSITIVE_INFINITY;
    if (all.stream().noneMatch(each -> !each.isNeutrino() && all.contains(each.anti()))) {
      process.cuts(
          all.size() == 2
              ? StandardCuts.leptons(card, StandardCuts.pairMass(card, 0, none))
              : StandardCuts.leptons(card));
      return;
    }
    Cuts.MassWindow window =
        all.size() == 2
            ? StandardCuts.chargedPairMass(card)
            : StandardCuts.chargedPairMass(card, none);
    StandardCuts.announce(process, card, window);
    if (all.size() == 2) {
      process.cuts(StandardCuts.leptons(card, window));
    } else {
      process
          .cuts(StandardCuts.leptons(card, new Cuts.MassWindow(window.roles(), 0, none)))
          .cuts(List.of(new EachPair(window.least(), window.most())));
    }
  }

  /** Returns the leptons of one family, with leptons ahead of antileptons. */
  private static List<Particle> ofGroup(List<Particle> leptons, int group) {
    return leptons.stream()
        .filter(each -> (Math.abs(each.pdg()) - Particle.ELECTRON.pdg()) / 2 == group)
        .sorted()
        .toList();
  }
}
