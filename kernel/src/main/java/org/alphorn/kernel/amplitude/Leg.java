package org.alphorn.kernel.amplitude;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.alphorn.api.model.Particle;

/**
 * An outgoing particle of an amplitude.
 *
 * @param helicity ±1 for a massless fermion, whose helicity shapes the program; {@link #FREE} for
 *     the others, whose helicity is an input that may differ from event to event
 */
public record Leg(Particle particle, int helicity) {
  public static final int FREE = 0;

  /**
   * The indices of these legs in the order of their full-colour amplitude. Sorted, all crossings
   * and colour orderings share one program.
   */
  public static List<Integer> exactOrder(List<Leg> legs) {
    var order = Comparator.comparing(Leg::particle).thenComparingInt(Leg::helicity);
    return IntStream.range(0, legs.size())
        .boxed()
        .sorted(Comparator.comparing(legs::get, order))
        .toList();
  }
}
