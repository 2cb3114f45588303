package org.alphorn.api.phasespace;

import java.util.List;

/**
 * Turns points of the unit cube into outgoing momenta. The kernel adapts the distribution of each
 * coordinate, derives the incoming momenta, and applies the cuts.
 */
public interface PhaseSpaceMap {
  /**
   * Returns a name for each coordinate of a point, such as "jet rapidity". Integration channels
   * with few points learn from the coordinates of the same name in other channels. The part of a
   * name before " of " is the kind of coordinate, and channels with the same kinds start by sharing
   * one grid or network.
   */
  List<String> coordinates();

  /**
   * Fills the block's momenta and weights from its coordinates, and from nothing else. Together the
   * maps of a {@link Topology} must reach every point within its limits.
   */
  void generate(PointBlock block);
}
