package org.alphorn.kernel.amplitude;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sum of all subdiagrams that join a subset of the legs to one off-shell line. */
final class Current {
  /**
   * What tells the currents of one subset apart.
   *
   * @param colour the leg whose colour runs along the off-shell line, or {@link Flow#OPEN}
   * @param order the number of electroweak couplings; 0 throughout if that is not limited
   * @param suppressed whether it holds a U(1) gluon
   */
  record State(Field field, Flow flow, int colour, int anticolour, int order, boolean suppressed) {}

  /** One vertex's share of a source; the sign is that of the order of the fermions. */
  record Summand(Vertex vertex, int sign, Current first, Current second) {}

  /** A bit for each leg. */
  final int legs;

  final State state;
  final List<Summand> terms = new ArrayList<>(2);

  /** The other half of a massive spinor, with which the propagator mixes it. */
  @Nullable Current flipped;

  Current(int legs, State state) {
    this.legs = legs;
    this.state = state;
  }

  Field field() {
    return state.field();
  }
}
