package org.alphorn.kernel.amplitude;

import java.util.List;

/**
 * A colour flow, whole or in part: for each leg with a colour, the leg whose anticolour it is
 * joined to. Four bits a leg hold that leg's number plus one.
 */
record Flow(long bits) {
  static final Flow EMPTY = new Flow(0);
  static final int MAX_LEGS = 15;
  static final int OPEN = -1;

  /** The flow in which each colour passes to the next coloured leg, cyclically. */
  static Flow inOrderOf(List<Leg> legs) {
    long coloured = legs.stream().filter(leg -> leg.particle().isColoured()).count();
    Flow flow = EMPTY;
    for (int leg = 0; leg < coloured; leg++) {
      if (legs.get(leg).particle().hasColour()) {
        flow = flow.joining(leg, (int) ((leg + 1) % coloured));
      }
    }
    return flow;
  }

  /** The leg that takes this leg's colour, or {@link #OPEN}. */
  int partner(int leg) {
    return (int) ((bits >>> (4 * leg)) & 15) - 1;
  }

  Flow joining(int colourLeg, int anticolourLeg) {
    return new Flow((bits & ~(15L << (4 * colourLeg))) | ((anticolourLeg + 1L) << (4 * colourLeg)));
  }

  /** This flow together with a flow of other legs. */
  Flow and(Flow other) {
    return new Flow(bits | other.bits);
  }

  /** This flow with a gluon taken off its line and joined to itself. */
  Flow detaching(int gluon) {
    return joining(source(gluon), partner(gluon)).joining(gluon, gluon);
  }

  /** What remains when one leg's colour and another's anticolour are set equal and summed over. */
  Flow contracting(int colourLeg, int anticolourLeg) {
    return joining(source(anticolourLeg), partner(colourLeg)).joining(colourLeg, OPEN);
  }

  /** Whether any leg that has a bit in this set is joined to itself. */
  boolean joinsAnyToItself(int legs) {
    for (int rest = legs; rest != 0; rest &= rest - 1) {
      int leg = Integer.numberOfTrailingZeros(rest);
      if (partner(leg) == leg) {
        return true;
      }
    }
    return false;
  }

  /** The leg whose colour this one takes. */
  private int source(int leg) {
    int source = 0;
    while (partner(source) != leg) {
      source++;
    }
    return source;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Flow that && bits == that.bits;
  }

  /** Flows are permutations of the same digits, which the usual hash would pile up. */
  @Override
  public int hashCode() {
    return (int) ((bits * 0x9E3779B97F4A7C15L) >>> Integer.SIZE);
  }
}
