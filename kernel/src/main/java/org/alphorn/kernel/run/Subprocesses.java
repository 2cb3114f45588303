package org.alphorn.kernel.run;

import static org.alphorn.api.card.ValueType.integer;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.model.Particle;
import org.alphorn.api.phasespace.Topology;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.kernel.amplitude.Amplitude;
import org.alphorn.kernel.amplitude.Amplitudes;
import org.alphorn.kernel.channel.Channel;
import org.alphorn.kernel.channel.Channels;
import org.alphorn.kernel.model.StandardModel;
import org.alphorn.kernel.process.Beams;
import org.alphorn.kernel.process.FinalState;
import org.alphorn.kernel.process.Flavours;

/** The card's choice of subprocesses, and the checks that they can be run. */
record Subprocesses(RunCard card) {
  private static final Setting<Integer> LIGHT_PAIRS =
      Setting.of(
              "maxLightQuarkPairs",
              "Most light quark lines in a subprocess, incoming ones included",
              integer(0, 6))
          .byDefault(2);
  private static final Setting<Integer> LIGHT_FLAVOURS =
      Setting.of(
              "lightFlavours",
              "Quark flavours in the beams and jets; 5 adds a massless b",
              integer(4, 5))
          .byDefault(4);

  static List<Setting<?>> settings() {
    return Setting.all(ClassFilter.settings(), List.of(LIGHT_PAIRS, LIGHT_FLAVOURS));
  }

  /** The model of the matrix elements. Decays keep the b quark's mass in any case. */
  StandardModel partonic(StandardModel model, ProcessDefinition process) {
    if (card.get(LIGHT_FLAVOURS) == 4) {
      return model;
    }
    boolean bottom =
        process.finalStates().stream()
            .flatMap(List::stream)
            .anyMatch(
                each ->
                    each.particle() == Particle.BOTTOM || each.particle() == Particle.ANTI_BOTTOM);
    if (bottom || process.hasMassiveCharm()) {
      throw new BadInputException(
          LIGHT_FLAVOURS.key(),
          "lightFlavours is 5, but this final state has massive b or c quarks. Remove it.");
    }
    return model.withMass(Particle.BOTTOM, 0);
  }

  /** With b jets, a top can appear on its mass shell inside a diagram, and it has no width. */
  private void refuseTopPoles(Channel channel, double topMass) {
    int beams = 1 << channel.layout().first() | 1 << channel.layout().second();
    for (Amplitude.Line line : channel.amplitude().lines()) {
      int side = (line.legs() & beams) == beams ? ~line.legs() : line.legs();
      double masses =
          channel.layout().outgoing().stream()
              .filter(each -> (side >> each.leg() & 1) == 1)
              .mapToDouble(Channel.Produced::mass)
              .sum();
      if (Math.abs(line.particle().pdg()) == Particle.TOP.pdg()
          && (side & beams) == 0
          && masses < topMass) {
        throw new BadInputException(
            LIGHT_FLAVOURS.key(),
            "With five light flavours, %s includes the production and decay of a top quark, whose pole is infinite. Remove lightFlavours, and run the tops as a process of their own."
                .formatted(channel.subprocessClass()));
      }
    }
  }

  /** Adds the subprocesses to the channels, and lists those. */
  List<Channel> fill(
      Channels channels,
      ProcessDefinition process,
      List<FinalState> finalStates,
      StandardModel model) {
    int pairs = card.get(LIGHT_PAIRS);
    var filter = new ClassFilter(card);
    for (FinalState finalState : finalStates) {
      int legs = 2 + finalState.particles().size() + process.jets() - finalState.jetsReplaced();
      if (legs > Amplitudes.MOST_LEGS) {
        throw new BadInputException(
            "process",
            "The process has %d legs, but amplitudes have at most %d. Ask for fewer particles."
                .formatted(legs, Amplitudes.MOST_LEGS));
      }
      Flavours.subprocesses(process, finalState, pairs, model).stream()
          .filter(subprocess -> filter.keeps(finalState, subprocess))
          .forEach(subprocess -> channels.add(finalState, subprocess));
    }
    filter.check();
    if (channels.subprocessCount() == 0) {
      throw new BadInputException(
          LIGHT_PAIRS.key(),
          "No diagram makes this final state with these jets and at most %d light quark pairs. Add jets, raise maxLightQuarkPairs, or ask for another final state."
              .formatted(pairs));
    }
    List<Channel> list = channels.list();
    if (card.get(LIGHT_FLAVOURS) == 5) {
      list.forEach(channel -> refuseTopPoles(channel, model.mass(Particle.TOP)));
    }
    return list;
  }

  void requireEnergy(List<Topology> topologies, Beams beams) {
    double needed = topologies.stream().mapToDouble(Subprocesses::leastEnergy).min().orElse(0);
    if (needed >= beams.sqrtS()) {
      throw new BadInputException(
          ColliderSettings.energyKey(card),
          String.format(
              Locale.ROOT,
              "The beams collide at %.1f GeV, but the masses and cuts need more than %.1f GeV."
                  + " Raise the energy (it is in GeV), or lower the cuts.",
              beams.sqrtS(),
              needed));
    }
  }

  /** Σ mT at the cuts, with the largest mass that a cut demands of otherwise uncut particles. */
  private static double leastEnergy(Topology topology) {
    double[] least =
        topology.outgoing().stream()
            .mapToDouble(leg -> StrictMath.hypot(leg.mass(), leg.minPt()))
            .toArray();
    double extra =
        topology.propagators().stream()
            .mapToDouble(
                line -> line.minMass() - line.outgoing().stream().mapToDouble(i -> least[i]).sum())
            .reduce(0, Math::max);
    return Arrays.stream(least).sum() + extra;
  }
}
