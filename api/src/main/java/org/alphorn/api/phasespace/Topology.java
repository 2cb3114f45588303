package org.alphorn.api.phasespace;

import java.util.List;
import java.util.Set;

/**
 * What a map needs to know of a colour ordering: the particles, the limits that the cuts set, and
 * where the amplitude peaks.
 *
 * @param firstBeamEnergy the energy of the beam along +z
 * @param outgoing the coloured particles in their colour order, then the others
 */
public record Topology(
    double firstBeamEnergy,
    double secondBeamEnergy,
    List<Leg> outgoing,
    List<Propagator> propagators) {

  /**
   * An outgoing particle.
   *
   * @param softPole whether the amplitude grows as it gets soft, as for a gluon
   * @param minPt 0 without a cut
   * @param maxEta infinite without a cut
   * @param minDeltaR the minimum distance to each outgoing particle, 0 without a cut
   */
  public record Leg(
      double mass, boolean softPole, double minPt, double maxEta, List<Double> minDeltaR) {}

  /**
   * An internal line of the colour ordering's diagrams. It has its physical width even where the
   * amplitude uses none.
   *
   * @param outgoing the particles on one side of the line
   * @param spacelike whether the first beam is on that side too; otherwise neither beam is
   * @param declared whether it is the boson of an {@link org.alphorn.api.process.Outgoing.OffShell}
   * @param minMass the minimum invariant mass that the cuts allow these particles
   * @param maxMass their maximum invariant mass, infinite without a cut
   */
  public record Propagator(
      Set<Integer> outgoing,
      boolean spacelike,
      boolean declared,
      double mass,
      double width,
      double minMass,
      double maxMass) {}
}
