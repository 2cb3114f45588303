package org.alphorn.kernel.phasespace;

import java.util.function.Consumer;
import org.alphorn.api.phasespace.PointBlock;
import org.alphorn.api.phasespace.Topology;

/**
 * Splits a body in two, flat in the angles of the Collins-Soper frame, where the azimuth counts
 * from the body's transverse momentum. The two-body phase space is π |k| / m.
 */
final class PairDecay implements Consumer<PointBlock> {
  private final Body body;
  private final int dimension;
  private final double firstMass;
  private final double secondMass;

  PairDecay(Body body, Topology topology, Coordinates coordinates) {
    this.body = body;
    dimension = coordinates.take(2);
    firstMass = topology.outgoing().get(body.particles().get(0)).mass();
    secondMass = topology.outgoing().get(body.particles().get(1)).mass();
  }

  @Override
  public void accept(PointBlock block) {
    int size = block.size();
    double[] polar = block.coordinate(dimension);
    double[] azimuthal = block.coordinate(dimension + 1);
    double[] massSquared = body.massSquared(block);
    double[] weight = block.weight();
    double[] along = block.scratch(0);
    double[] across = block.scratch(1);
    double[] z = block.scratch(2);
    for (int i = 0; i < size; i++) {
      across[i] = 2 * Math.PI * azimuthal[i];
    }
    block.math().sinCos(across, across, along, size);
    double sum = (firstMass + secondMass) * (firstMass + secondMass);
    double difference = (firstMass - secondMass) * (firstMass - secondMass);
    for (int i = 0; i < size; i++) {
      double s = massSquared[i];
      double momentumOverMass = Math.sqrt(Math.max(0, s - sum) * (s - difference)) / (2 * s);
      double momentum = momentumOverMass * Math.sqrt(s);
      double transverse = 2 * momentum * Math.sqrt(polar[i] * (1 - polar[i]));
      along[i] *= transverse;
      across[i] *= transverse;
      z[i] = momentum * (2 * polar[i] - 1);
      weight[i] *= Math.PI * momentumOverMass;
    }
    block.math().exp(body.rapidity(block), block.scratch(3), size);
    double excess = firstMass * firstMass - secondMass * secondMass;
    boost(block, body.particles().get(0), 1, excess);
    boost(block, body.particles().get(1), -1, -excess);
  }

  /** From the rest frame along the body's pT, then along the beams. */
  private void boost(PointBlock block, int particle, double side, double massSquaredExcess) {
    double[] along = block.scratch(0);
    double[] across = block.scratch(1);
    double[] z = block.scratch(2);
    double[] boost = block.scratch(3);
    double[] massSquared = body.massSquared(block);
    double[] transverseMass = body.transverseMass(block);
    double[] pt = body.pt(block);
    double[] bodyX = body.px(block);
    double[] bodyY = body.py(block);
    double[] energy = block.energy(particle);
    double[] px = block.px(particle);
    double[] py = block.py(particle);
    double[] pz = block.pz(particle);
    for (int i = 0, size = block.size(); i < size; i++) {
      double inverseMass = 1 / Math.sqrt(massSquared[i]);
      double restEnergy = 0.5 * (massSquared[i] + massSquaredExcess) * inverseMass;
      double parallel = (transverseMass[i] * side * along[i] + pt[i] * restEnergy) * inverseMass;
      double central = (transverseMass[i] * restEnergy + pt[i] * side * along[i]) * inverseMass;
      // The tiny term gives a body without pT the direction of x.
      double inversePt = 1 / (pt[i] + Double.MIN_NORMAL);
      double cos = (bodyX[i] + Double.MIN_NORMAL) * inversePt;
      double sin = bodyY[i] * inversePt;
      px[i] = parallel * cos - side * across[i] * sin;
      py[i] = parallel * sin + side * across[i] * cos;
      double plus = 0.5 * (central + side * z[i]) * boost[i];
      double minus = 0.5 * (central - side * z[i]) / boost[i];
      energy[i] = plus + minus;
      pz[i] = plus - minus;
    }
  }
}
