package org.alphorn.kernel.physics;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.alphorn.api.model.Particle;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.api.process.Subprocess;
import org.alphorn.kernel.amplitude.Amplitudes;
import org.alphorn.kernel.model.StandardModel;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.kernel.subprocess.ColourOrdering;
import org.alphorn.kernel.subprocess.FinalState;
import org.alphorn.kernel.subprocess.OrderingCollector;
import org.alphorn.kernel.subprocess.Pole;

/**
 * The channels of some subprocesses at one coupling order.
 *
 * @param model that of the matrix elements, with the widths that a resonance veto takes out
 * @param subprocesses how many have a diagram
 */
public record OrderingSet(
    StandardModel model,
    OptionalInt electroweakOrder,
    Amplitudes amplitudes,
    List<ColourOrdering> orderings,
    int subprocesses) {
  record Reaction(FinalState finalState, Subprocess subprocess) {}

  static OrderingSet of(
      ProcessDefinition process,
      List<Reaction> sources,
      StandardModel model,
      OptionalInt order,
      boolean mirrored,
      Lanes lanes) {
    var amplitudes =
        new Amplitudes(
            process.resonanceVetoWindow().isPresent() ? model.withoutWidths() : model,
            order,
            lanes);
    var orderings = new OrderingCollector(amplitudes, model, mirrored);
    sources.forEach(source -> orderings.add(source.finalState(), source.subprocess()));
    return new OrderingSet(model, order, amplitudes, orderings.list(), orderings.subprocessCount());
  }

  /** One in whose diagrams such a particle can reach its mass shell, as a top in W+ W- b b~. */
  public Optional<ColourOrdering> orderingWithPole(Particle kind) {
    return orderings.stream()
        .filter(ordering -> Pole.of(ordering, model).stream().anyMatch(pole -> pole.kind() == kind))
        .findFirst();
  }
}
