package org.alphorn.api.process;

import java.util.List;
import java.util.stream.Collectors;
import org.alphorn.api.model.Particle;

/**
 * One assignment of flavours, as in the matrix element.
 *
 * @param incoming the parton along +z, then the one along −z
 * @param outgoing the declared particles in their order, an off-shell boson as its pair, then jets
 */
public record Subprocess(List<Particle> incoming, List<Particle> outgoing) {
  public Subprocess {
    incoming = List.copyOf(incoming);
    outgoing = List.copyOf(outgoing);
  }

  @Override
  public String toString() {
    return symbols(incoming) + " -> " + symbols(outgoing);
  }

  private static String symbols(List<Particle> particles) {
    return particles.stream().map(Particle::symbol).collect(Collectors.joining(" "));
  }
}
