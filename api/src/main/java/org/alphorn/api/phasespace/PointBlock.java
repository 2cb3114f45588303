package org.alphorn.api.phasespace;

import org.alphorn.api.event.Momenta;

/**
 * A block of points that a {@link PhaseSpaceMap} fills. Each column has one entry for each point
 * and may be longer than {@link #size}. Particles are numbered as in {@link Topology#outgoing}. The
 * map writes their momenta, in the laboratory frame.
 */
public interface PointBlock extends Momenta {

  /** Input: one coordinate, between 0 and 1. */
  double[] coordinate(int dimension);

  /**
   * Output: Π d³p/2E × δ²(Σ pT) over the volume of coordinates, without factors of 2π. It is zero
   * for coordinates that give no physical point.
   */
  double[] weight();

  /**
   * Returns a scratch column. These are numbered from 0, and their contents are lost after the
   * map's call.
   */
  double[] scratch(int column);

  /** Functions of whole columns, which round alike on all machines. */
  ColumnMath math();
}
