package org.alphorn.kernel.pdf;

/** A proton along +z, and a proton or antiproton along −z. */
public record Beams(double firstEnergy, double secondEnergy, boolean antiproton) {
  public double sqrtS() {
    return 2 * Math.sqrt(firstEnergy * secondEnergy);
  }

  public boolean areAlike() {
    return !antiproton && firstEnergy == secondEnergy;
  }
}
