package org.alphorn.kernel.phasespace;

import java.util.function.Consumer;
import org.alphorn.api.phasespace.PointBlock;
import org.alphorn.api.phasespace.Topology;

/**
 * A pseudo-particle's rapidity, flat within its cut (as |y| ≤ |η|) and within what the beams can
 * supply.
 */
final class Rapidity implements Consumer<PointBlock> {
  private final PseudoParticle node;
  private final int dimension;
  private final double logForward;
  private final double logBackward;

  Rapidity(PseudoParticle node, Topology topology, Coordinates coordinates) {
    this.node = node;
    dimension = coordinates.allocate("rapidity", node);
    logForward = StrictMath.log(2 * topology.firstBeamEnergy());
    logBackward = StrictMath.log(2 * topology.secondBeamEnergy());
  }

  @Override
  public void accept(PointBlock block) {
    int size = block.size();
    double limit = node.limits().maxEta();
    double[] coordinate = block.coordinate(dimension);
    double[] rapidity = node.rapidity(block);
    double[] weight = block.weight();
    double[] logMass = block.scratch(0);
    block.math().log(node.transverseMass(block), logMass, size);
    for (int i = 0; i < size; i++) {
      double min = Math.max(-limit, logMass[i] - logBackward);
      double width = Math.max(0, Math.min(limit, logForward - logMass[i]) - min);
      rapidity[i] = min + width * coordinate[i];
      weight[i] *= width;
    }
  }
}
