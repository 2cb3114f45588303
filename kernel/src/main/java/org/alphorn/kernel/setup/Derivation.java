package org.alphorn.kernel.setup;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.alphorn.api.model.Particle;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.api.process.Subprocess;
import org.alphorn.kernel.amplitude.Amplitudes;
import org.alphorn.kernel.channel.Channel;
import org.alphorn.kernel.channel.Channels;
import org.alphorn.kernel.channel.Pole;
import org.alphorn.kernel.lanes.Lanes;
import org.alphorn.kernel.model.StandardModel;
import org.alphorn.kernel.process.FinalState;

/**
 * The channels of some subprocesses at one coupling order.
 *
 * @param model that of the matrix elements, with the widths that a resonance veto takes out
 * @param subprocesses how many have a diagram
 */
record Derivation(
    StandardModel model,
    OptionalInt electroweakOrder,
    Amplitudes amplitudes,
    List<Channel> channels,
    int subprocesses) {
  record Source(FinalState finalState, Subprocess subprocess) {}

  static Derivation of(
      ProcessDefinition process,
      List<Source> sources,
      StandardModel model,
      OptionalInt order,
      boolean mirrored,
      Lanes lanes) {
    var amplitudes =
        new Amplitudes(
            process.resonanceVetoWindow().isPresent() ? model.withoutWidths() : model,
            order,
            lanes);
    var channels = new Channels(amplitudes, model, mirrored);
    sources.forEach(source -> channels.add(source.finalState(), source.subprocess()));
    return new Derivation(model, order, amplitudes, channels.list(), channels.subprocessCount());
  }

  /** One in whose diagrams such a particle can reach its mass shell, as a top in W+ W- b b~. */
  Optional<Channel> channelWithPole(Particle kind) {
    return channels.stream()
        .filter(channel -> Pole.of(channel, model).stream().anyMatch(pole -> pole.kind() == kind))
        .findFirst();
  }
}
