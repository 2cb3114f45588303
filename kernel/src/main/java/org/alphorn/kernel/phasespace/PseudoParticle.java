package org.alphorn.kernel.phasespace;

import java.util.List;
import org.alphorn.api.phasespace.PointBlock;
import org.alphorn.api.phasespace.Topology;

/**
 * A node of a {@link DecayTree}: an outgoing particle, or a composite of two nodes. While a block
 * is generated, its variables stand in scratch columns of its own.
 *
 * @param number its place in {@link DecayTree#all}
 * @param particles the indices of the outgoing particles in it
 * @param limits for a composite, its pole mass and what its parts' cuts imply
 * @param parts none, or two
 */
record PseudoParticle(
    int number,
    List<Integer> particles,
    Topology.Leg limits,
    MassRange masses,
    List<PseudoParticle> parts) {
  /** The scratch columns below this number are for passing results. */
  private static final int TEMPORARIES = 6;

  private static final int COLUMNS = 7;

  double[] massSquared(PointBlock block) {
    return column(block, 0);
  }

  double[] pt(PointBlock block) {
    return column(block, 1);
  }

  double[] px(PointBlock block) {
    return column(block, 2);
  }

  double[] py(PointBlock block) {
    return column(block, 3);
  }

  double[] transverseMass(PointBlock block) {
    return column(block, 4);
  }

  double[] rapidity(PointBlock block) {
    return column(block, 5);
  }

  double[] azimuth(PointBlock block) {
    return column(block, 6);
  }

  private double[] column(PointBlock block, int variable) {
    return block.scratch(TEMPORARIES + COLUMNS * number + variable);
  }
}
