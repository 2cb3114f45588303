package org.alphorn.api.model;

/** The masses, widths and couplings of a run, related to each other at tree level. */
public interface Parameters {
  /** The mass in matrix elements: zero for leptons and for the quarks of light jets. */
  double mass(Particle particle);

  /** The fixed width in propagators. */
  double width(Particle particle);

  /** sin²θ of the weak mixing angle. */
  double sinSquaredWeakAngle();

  /** The fine-structure constant. */
  double alphaEm();

  /** sin θ of the Cabibbo angle. The third generation does not mix. */
  double cabibboSin();

  /**
   * Whether the decays of the Higgs boson have higher-order corrections. Otherwise they are those
   * of tree level, with pole masses. The card's key is {@code model.higgsDecays}.
   */
  default boolean hasCorrectedHiggsDecays() {
    return false;
  }
}
