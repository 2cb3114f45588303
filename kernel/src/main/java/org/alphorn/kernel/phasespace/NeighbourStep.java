package org.alphorn.kernel.phasespace;

import java.util.function.Consumer;
import org.alphorn.api.phasespace.PointBlock;
import org.alphorn.api.phasespace.Topology;

/**
 * A pseudo-particle's direction as a step from its neighbour's, in polar coordinates of the (y, φ)
 * plane. The distance R runs from the cut to the edge of the allowed region, flat in ln R: that
 * follows the collinear pole 1/R² and wastes no point inside the cone.
 */
final class NeighbourStep implements Consumer<PointBlock> {
  /** Added to R where no cone is left out. */
  private static final double CORE = 0.3;

  private final PseudoParticle node;
  private final PseudoParticle neighbour;
  private final int dimension;
  private final double cone;

  /** The limit on |y|, wide enough for both; the cuts trim it where their limits differ. */
  private final double limit;

  NeighbourStep(
      PseudoParticle node, PseudoParticle neighbour, Topology topology, Coordinates coordinates) {
    this.node = node;
    this.neighbour = neighbour;
    dimension = coordinates.allocate("bearing", node, neighbour);
    coordinates.allocate("distance", node, neighbour);
    limit = Math.max(largestRapidity(node, topology), largestRapidity(neighbour, topology));
    // The cut is on pseudorapidity, which is the rapidity only without a mass.
    boolean massless = node.limits().mass() + neighbour.limits().mass() == 0;
    cone = massless ? node.limits().minDeltaR().get(neighbour.particles().get(0)) : 0;
  }

  /** The limit on |y| from the cut, or from the beams' energy where that is tighter. */
  private static double largestRapidity(PseudoParticle node, Topology topology) {
    double energy = Math.max(topology.firstBeamEnergy(), topology.secondBeamEnergy());
    double softest = Math.max(node.limits().mass(), node.limits().minPt());
    return Math.min(node.limits().maxEta(), StrictMath.log(2 * energy / softest));
  }

  @Override
  public void accept(PointBlock block) {
    int size = block.size();
    double shift = cone > 0 ? 0 : CORE;
    double min = cone + shift;
    double[] bearing = block.coordinate(dimension);
    double[] distance = block.coordinate(dimension + 1);
    double[] fromRapidity = neighbour.rapidity(block);
    double[] fromAzimuth = neighbour.azimuth(block);
    double[] sin = block.scratch(0);
    double[] cos = block.scratch(1);
    double[] range = block.scratch(2);
    double[] growth = block.scratch(3);
    for (int i = 0; i < size; i++) {
      sin[i] = 2 * Math.PI * bearing[i];
    }
    block.math().sinCos(sin, sin, cos, size);
    for (int i = 0; i < size; i++) {
      double toEdge = (limit * Math.abs(cos[i]) - fromRapidity[i] * cos[i]) / (cos[i] * cos[i]);
      double reach = Math.min(toEdge, Math.PI / Math.abs(sin[i]));
      range[i] = Math.max(1, (reach + shift) / min);
    }
    block.math().log(range, range, size);
    for (int i = 0; i < size; i++) {
      growth[i] = range[i] * distance[i];
    }
    block.math().exp(growth, growth, size);
    double[] rapidity = node.rapidity(block);
    double[] azimuth = node.azimuth(block);
    double[] weight = block.weight();
    for (int i = 0; i < size; i++) {
      double shifted = min * growth[i];
      double radius = shifted - shift;
      rapidity[i] = fromRapidity[i] + radius * cos[i];
      azimuth[i] = fromAzimuth[i] + radius * sin[i];
      weight[i] *= 2 * Math.PI * radius * shifted * range[i];
    }
  }
}
