package org.example.photon;

import java.util.Set;
import org.alphorn.api.event.EventBlock;
import org.alphorn.api.event.EventView;
import org.alphorn.api.event.Role;
import org.alphorn.api.process.Cut;

/**
 * Frixione's isolation (hep-ph/9801442): within any r up to the radius R, the jets' pT is at most
 * fraction × pT(γ) × (1 − cos r) / (1 − cos R). No jet can then be collinear with the photon.
 */
record SmoothCone(double radius, double fraction) implements Cut {
  @Override
  public Set<Role> roles() {
    return Set.of(Role.PHOTON, Role.JET);
  }

  @Override
  public boolean isBeamSymmetric() {
    return true;
  }

  @Override
  public void apply(EventBlock block, double[] weight) {
    for (int photon = 0; photon < block.particles(); photon++) {
      for (int i = 0; block.role(photon) == Role.PHOTON && i < block.size(); i++) {
        if (weight[i] != 0 && !isIsolated(block.event(i), photon)) {
          weight[i] = 0;
        }
      }
    }
  }

  /**
   * The limit need only be tried at each jet's own distance. StrictMath rounds alike everywhere.
   */
  private boolean isIsolated(EventView event, int photon) {
    for (int jet = 0; jet < event.particles(); jet++) {
      double r = distance(event, photon, jet);
      if (r < radius
          && ptWithin(event, photon, r)
              > fraction
                  * event.pt(photon)
                  * (1 - StrictMath.cos(r))
                  / (1 - StrictMath.cos(radius))) {
        return false;
      }
    }
    return true;
  }

  private static double ptWithin(EventView event, int photon, double r) {
    double sum = 0;
    for (int jet = 0; jet < event.particles(); jet++) {
      sum += distance(event, photon, jet) <= r ? event.pt(jet) : 0;
    }
    return sum;
  }

  /** Infinite for what is no jet. */
  private static double distance(EventView event, int photon, int other) {
    double eta = event.eta(photon) - event.eta(other);
    double phi = Math.PI - Math.abs(Math.PI - Math.abs(event.phi(photon) - event.phi(other)));
    return event.role(other) == Role.JET
        ? Math.sqrt(eta * eta + phi * phi)
        : Double.POSITIVE_INFINITY;
  }
}
