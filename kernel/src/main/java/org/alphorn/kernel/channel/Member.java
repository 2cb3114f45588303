package org.alphorn.kernel.channel;

import java.util.List;
import java.util.stream.IntStream;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.amplitude.Leg;

/**
 * One assignment of flavours to a channel's legs.
 *
 * @param particles for each leg, counted as outgoing
 * @param exactLegs the legs of its full-colour amplitude: sorted, so that all crossings and
 *     orderings share one, and without Cabibbo mixing
 * @param legOfExact the channel's leg for each of those
 * @param factor averages, symmetry factors, mixing and decay rates
 */
public record Member(
    List<Particle> particles, List<Leg> exactLegs, List<Integer> legOfExact, double factor) {
  /** The legs of its ordered amplitude. */
  public List<Leg> orderedLegs() {
    return IntStream.range(0, exactLegs.size())
        .mapToObj(leg -> exactLegs.get(legOfExact.indexOf(leg)))
        .toList();
  }
}
