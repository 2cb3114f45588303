package org.alphorn.kernel.amplitude;

/**
 * A term of a field's equation of motion: two currents make a source of the result.
 *
 * @param strong whether the coupling is in units of g_s; otherwise it is electroweak
 */
record Vertex(
    Field first,
    Field second,
    Field result,
    Lorentz structure,
    double coupling,
    boolean strong,
    Join join) {

  /** Which colour line the vertex closes; the other open ends pass to the result. */
  enum Join {
    NONE,
    /** The first current's colour meets the second's anticolour. */
    FORWARD,
    BACKWARD
  }
}
