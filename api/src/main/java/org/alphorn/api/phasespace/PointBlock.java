package org.alphorn.api.phasespace;

import org.alphorn.api.event.Momenta;

/**
 * A block of points that a {@link PhaseSpaceMap} fills. Each column has one entry for each point
 * and may be longer than {@link #size}. Particles are numbered as in {@link Topology#outgoing}, and
 * their momenta are output, in the laboratory frame.
 */
public interface PointBlock extends Momenta {

  /** Input: one coordinate, between 0 and 1. */
  double[] coordinate(int dimension);

  /**
   * Output: Π d³p/2E × δ²(Σ pT) over the volume of coordinates, without factors of 2π. It is zero
   * for coordinates that have no point.
   */
  double[] weight();

  /** Working space, numbered from 0, whose contents do not outlast the call. */
  double[] scratch(int column);

  /** Functions of whole columns, which round alike on all machines. */
  ColumnMath math();
}
