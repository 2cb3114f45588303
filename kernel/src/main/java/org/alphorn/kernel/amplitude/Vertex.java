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
    Join join,
    Scope scope) {
  /** Where a vertex applies. A Yukawa coupling may depend on what its Higgs boson does. */
  enum Scope {
    EVERYWHERE,
    EXTERNAL_HIGGS,
    INTERNAL_HIGGS,
    /** Where an internal Higgs boson turns into the fermion pair and any photons, and no more. */
    HIGGS_DECAY
  }

  /** Which colour line the vertex closes; the other open ends pass to the result. */
  enum Join {
    NONE,
    /** The first current's colour meets the second's anticolour. */
    FORWARD,
    BACKWARD
  }
}
