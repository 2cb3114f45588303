package org.alphorn.kernel.phasespace;

/**
 * The masses that a composite pseudo-particle can have.
 *
 * @param reach how far to each side of the pole the Breit-Wigner shape is followed
 */
record MassRange(double min, double max, double pole, double width, double reach) {
  static MassRange fixed(double mass) {
    return new MassRange(mass, mass, mass, 0, 0);
  }
}
