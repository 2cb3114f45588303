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
 * The colour orderings of some subprocesses at one coupling order.
 *
 * @param model the model of the matrix elements. It keeps its widths even if a resonance veto takes
 *     them out of the amplitudes.
 * @param subprocesses how many subprocesses have a diagram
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
      List<Reaction> reactions,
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
    reactions.forEach(reaction -> orderings.add(reaction.finalState(), reaction.subprocess()));
    return new OrderingSet(model, order, amplitudes, orderings.list(), orderings.subprocessCount());
  }

  /**
   * Returns an ordering in whose diagrams such a particle can reach its mass shell, as a top can in
   * W+ W- b b~.
   */
  public Optional<ColourOrdering> orderingWithPole(Particle kind) {
    return orderings.stream()
        .filter(ordering -> Pole.of(ordering, model).stream().anyMatch(pole -> pole.kind() == kind))
        .findFirst();
  }
}
