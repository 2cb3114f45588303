package org.alphorn.api.phasespace;

/**
 * Turns points of the unit cube into outgoing momenta. The kernel adapts the distribution of each
 * coordinate, derives the incoming momenta, and applies the cuts.
 */
public interface PhaseSpaceMap {
  /** The number of coordinates of a point. */
  int dimensions();

  /**
   * Fills the block's momenta and weights from its coordinates, and from nothing else. Together the
   * maps of a {@link Topology} must reach every point within its limits.
   */
  void generate(PointBlock block);
}
