package org.alphorn.kernel.physics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.model.Particle;
import org.alphorn.api.phasespace.Topology;
import org.alphorn.api.process.Outgoing;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.api.process.Subprocess;
import org.alphorn.kernel.amplitude.Amplitudes;
import org.alphorn.kernel.config.ClassFilter;
import org.alphorn.kernel.config.ColliderSettings;
import org.alphorn.kernel.config.SizeLimit;
import org.alphorn.kernel.config.SubprocessSettings;
import org.alphorn.kernel.model.ModelSettings;
import org.alphorn.kernel.model.StandardModel;
import org.alphorn.kernel.pdf.Beams;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.kernel.subprocess.ColourOrdering;
import org.alphorn.kernel.subprocess.FinalState;
import org.alphorn.kernel.subprocess.SubprocessEnumerator;

/** The card's choice of subprocesses, and the checks that they can be run. */
public record SubprocessChoice(SubprocessSettings settings) {

  /**
   * Returns the colour orderings of a process.
   *
   * @param mirrored whether each ordering may also stand for its image with the beams exchanged
   */
  OrderingSet derive(
      ProcessDefinition process,
      List<FinalState> finalStates,
      StandardModel model,
      boolean mirrored,
      Lanes lanes) {
    StandardModel partonic = partonic(model, process);
    List<OrderingSet.Reaction> reactions = list(process, finalStates, partonic);
    OrderingSet found =
        orders(process, finalStates)
            .map(order -> OrderingSet.of(process, reactions, partonic, order, mirrored, lanes))
            .filter(each -> each.subprocesses() > 0)
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        SubprocessSettings.LIGHT_PAIRS.key(),
                        "No diagram makes this final state at tree level, with these jets and at most %d light quark pairs. Add jets, raise maxLightQuarkPairs or lightFlavours, or ask for another final state."
                            .formatted(settings.maxLightPairs())));
    Optional<ColourOrdering> withTop = found.orderingWithPole(Particle.TOP);
    if (withTop.isEmpty()) {
      return found;
    }
    if (settings.lightFlavours() == 5) {
      throw new BadInputException(
          SubprocessSettings.LIGHT_FLAVOURS.key(),
          "With five light flavours, %s includes the production and decay of a top quark, whose pole is infinite. Remove lightFlavours, and run the tops as a process of their own."
              .formatted(withTop.get().subprocessClass()));
    }
    StandardModel unstable = ModelSettings.withUnstableTop(partonic, settings.card());
    return OrderingSet.of(process, reactions, unstable, found.electroweakOrder(), mirrored, lanes);
  }

  /** The limits on electroweak couplings to try. Each colourless particle takes at least one. */
  private static Stream<OptionalInt> orders(
      ProcessDefinition process, List<FinalState> finalStates) {
    if (!process.isAtLowestElectroweakOrder()) {
      return Stream.of(process.electroweakOrder());
    }
    int max =
        finalStates.stream()
            .mapToInt(state -> state.particles().size() + process.jets())
            .max()
            .orElse(0);
    int min =
        finalStates.stream()
            .mapToInt(
                state ->
                    (int) state.particles().stream().filter(each -> !each.isColoured()).count())
            .min()
            .orElse(0);
    return IntStream.rangeClosed(min, max).mapToObj(OptionalInt::of);
  }

  /** The model of the matrix elements. Decays keep the b quark's mass in any case. */
  private StandardModel partonic(StandardModel model, ProcessDefinition process) {
    if (settings.lightFlavours() == 4) {
      return model;
    }
    if (hasMassiveBottomOrCharm(process)) {
      throw new BadInputException(
          SubprocessSettings.LIGHT_FLAVOURS.key(),
          "lightFlavours is 5, but this final state has massive b or c quarks. Remove it.");
    }
    return model.withMass(Particle.BOTTOM, 0);
  }

  public static boolean hasMassiveBottomOrCharm(ProcessDefinition process) {
    return process.hasMassiveCharm()
        || process.finalStates().stream()
            .flatMap(List::stream)
            .map(Outgoing::particle)
            .anyMatch(each -> each == Particle.BOTTOM || each == Particle.ANTI_BOTTOM);
  }

  private List<OrderingSet.Reaction> list(
      ProcessDefinition process, List<FinalState> finalStates, StandardModel model) {
    List<OrderingSet.Reaction> reactions = new ArrayList<>();
    int pairs = settings.maxLightPairs();
    var filter = new ClassFilter(settings.card());
    boolean allOrders =
        !process.isAtLowestElectroweakOrder() && process.electroweakOrder().isEmpty();
    var size = new SizeLimit(settings.card(), model, allOrders);
    for (FinalState finalState : finalStates) {
      int legs = 2 + finalState.particles().size() + process.jets() - finalState.jetsReplaced();
      if (legs > Amplitudes.MAX_LEGS) {
        throw new BadInputException(
            "process",
            "The process has %d legs, but amplitudes have at most %d. Ask for fewer particles."
                .formatted(legs, Amplitudes.MAX_LEGS));
      }
      for (Subprocess subprocess :
          SubprocessEnumerator.subprocesses(process, finalState, pairs, model)) {
        if (filter.keeps(finalState, subprocess)) {
          reactions.add(new OrderingSet.Reaction(finalState, subprocess));
          size.add(subprocess);
        }
      }
      size.check(
          "Ask for fewer jets or other particles, lower maxLightQuarkPairs or lightFlavours, or run a few classes at a time with subprocesses.keep.");
    }
    filter.check();
    return reactions;
  }

  void requireEnergy(List<Topology> topologies, Beams beams) {
    double needed = topologies.stream().mapToDouble(SubprocessChoice::minEnergy).min().orElse(0);
    if (needed >= beams.sqrtS()) {
      throw new BadInputException(
          ColliderSettings.energyKey(settings.card()),
          String.format(
              Locale.ROOT,
              "The beams collide at %.1f GeV, but the masses and cuts need more than %.1f GeV."
                  + " Raise the energy (it is in GeV), or lower the cuts.",
              beams.sqrtS(),
              needed));
    }
  }

  /** Σ mT at the cuts, with the largest mass that a cut demands of otherwise uncut particles. */
  private static double minEnergy(Topology topology) {
    double[] min =
        topology.outgoing().stream()
            .mapToDouble(leg -> StrictMath.hypot(leg.mass(), leg.minPt()))
            .toArray();
    double extra =
        topology.propagators().stream()
            .mapToDouble(
                line -> line.minMass() - line.outgoing().stream().mapToDouble(i -> min[i]).sum())
            .reduce(0, Math::max);
    return Arrays.stream(min).sum() + extra;
  }
}
