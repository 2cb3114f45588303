package org.alphorn.kernel.amplitude;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.alphorn.api.model.Particle;

/**
 * An outgoing particle of an amplitude.
 *
 * @param helicity ±1 for a massless fermion, whose helicity shapes the program; else one of the
 *     constants
 */
public record Leg(Particle particle, int helicity) {
  /** The helicity is an input, which may differ from event to event. */
  public static final int FREE = 0;

  /**
   * The spin state of a top, W or Z is the one that its decay selects. That is fixed by the
   * direction of one product: the down-type fermion from a top, or a boson's product of negative
   * helicity. The input is the analyser, a light-like vector in that direction, with half the
   * parent's mass as its energy in the parent's rest frame.
   */
  public static final int ANALYSED = 2;

  /**
   * The indices of these legs in the order of their full-colour amplitude. Since that order is
   * sorted, all crossings and colour orderings share one program.
   */
  public static List<Integer> fullColourOrder(List<Leg> legs) {
    var order = Comparator.comparing(Leg::particle).thenComparingInt(Leg::helicity);
    return IntStream.range(0, legs.size())
        .boxed()
        .sorted(Comparator.comparing(legs::get, order))
        .toList();
  }

  /** A bit for each of the legs whose particle meets a condition. */
  static int those(List<Leg> legs, Predicate<Particle> condition) {
    return IntStream.range(0, legs.size())
        .filter(leg -> condition.test(legs.get(leg).particle()))
        .map(leg -> 1 << leg)
        .sum();
  }
}
