package org.alphorn.kernel.subprocess;

import java.util.List;
import java.util.stream.IntStream;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.amplitude.Leg;

/**
 * One assignment of flavours to a colour ordering's legs.
 *
 * @param particles for each leg, counted as outgoing
 * @param fullColourLegs the legs of its full-colour amplitude: sorted, so that all crossings and
 *     orderings share one, and without Cabibbo mixing
 * @param legOfFullColour the ordering's leg for each of those
 * @param factor averages, symmetry factors, mixing and decay rates
 */
public record FlavourAssignment(
    List<Particle> particles,
    List<Leg> fullColourLegs,
    List<Integer> legOfFullColour,
    double factor) {
  /** The legs of its ordered amplitude. */
  public List<Leg> orderedLegs() {
    return IntStream.range(0, fullColourLegs.size())
        .mapToObj(leg -> fullColourLegs.get(legOfFullColour.indexOf(leg)))
        .toList();
  }
}
