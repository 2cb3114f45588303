package org.alphorn.kernel.physics;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alphorn.api.phasespace.PhaseSpaceMap;
import org.alphorn.api.phasespace.Topology;
import org.alphorn.kernel.candidate.FullColourReweighter;
import org.alphorn.kernel.config.RunConfig;
import org.alphorn.kernel.event.EventBuilder;
import org.alphorn.kernel.event.ResonanceLister;
import org.alphorn.kernel.pdf.Beams;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.kernel.subprocess.ColourOrdering;
import org.alphorn.kernel.subprocess.Topologies;
import org.alphorn.kernel.trial.Integrand;
import org.alphorn.kernel.trial.IntegrationChannel;
import org.alphorn.kernel.trial.ResonanceVeto;
import org.alphorn.kernel.variation.VariationWeights;

/**
 * Builds the {@link Physics} of a card: its subprocesses, their colour orderings, and a channel for
 * each map of each ordering.
 */
public final class PhysicsBuilder {
  private PhysicsBuilder() {}

  /**
   * Builds the physics for a vector width.
   *
   * @throws org.alphorn.api.card.BadInputException if the process has no diagram, is too large, or
   *     has no finite cross section within its cuts
   */
  public static Physics build(RunConfig config, Lanes lanes) {
    JetGuard.check(config.process());
    var choice = new SubprocessChoice(config.subprocesses());
    OrderingSet orderingSet =
        choice.derive(
            config.process(), config.finalStates(), config.model(), config.isMirrored(), lanes);
    Beams beams = config.trialPhysics().beams();
    List<Topology> topologies =
        orderingSet.orderings().stream()
            .map(new Topologies(beams, config.user().cuts(), orderingSet.model())::of)
            .toList();
    choice.requireEnergy(topologies, beams);

    List<IntegrationChannel> channels =
        IntStream.range(0, topologies.size())
            .boxed()
            .flatMap(i -> channels(config, orderingSet.orderings().get(i), topologies.get(i)))
            .toList();
    var fullColour = new FullColourReweighter(channels, orderingSet.amplitudes());
    var events =
        new EventBuilder(
            channels,
            config.model(),
            config.isMirrored(),
            config.spinCorrelations(),
            config.trialPhysics().scales().factorisation(),
            new VariationWeights(
                config.variations(),
                config.trialPhysics(),
                config.matching(),
                channels,
                fullColour,
                orderingSet.electroweakOrder()),
            new ResonanceLister(
                channels,
                orderingSet.amplitudes(),
                orderingSet.model(),
                config.matching().isPresent()),
            lanes);
    return new Physics(config, orderingSet, channels, fullColour, events, lanes);
  }

  private static Stream<IntegrationChannel> channels(
      RunConfig config, ColourOrdering ordering, Topology topology) {
    OptionalDouble window = config.process().resonanceVetoWindow();
    var integrand =
        new Integrand(
            ordering,
            config.trialPhysics(),
            window.isPresent() ? ResonanceVeto.of(topology, window.getAsDouble()) : List.of());
    List<PhaseSpaceMap> maps = config.mapper().maps(topology, config.card());
    return IntStream.range(0, maps.size())
        .mapToObj(
            map -> new IntegrationChannel(integrand, topology, map, maps.get(map).coordinates()));
  }
}
