package org.alphorn.kernel.phasespace;

import java.util.function.Consumer;
import org.alphorn.api.phasespace.PointBlock;

/**
 * Splits a composite in two, flat in the angles of the Collins-Soper frame, where the azimuth
 * counts from the composite's transverse momentum. The two-body phase space is π |k| / m.
 */
final class PairDecay implements Consumer<PointBlock> {
  private final PseudoParticle parent;
  private final boolean forward;
  private final int dimension;

  /** A forward split is flat in a {@link ForwardAngle} in place of cos θ. */
  PairDecay(PseudoParticle parent, boolean forward, Coordinates coordinates) {
    this.parent = parent;
    this.forward = forward;
    dimension = coordinates.allocate("decay angle", parent);
    coordinates.allocate("decay azimuth", parent);
  }

  @Override
  public void accept(PointBlock block) {
    int size = block.size();
    double[] polar =
        forward
            ? ForwardAngle.bend(block, parent, block.coordinate(dimension))
            : block.coordinate(dimension);
    double[] azimuthal = block.coordinate(dimension + 1);
    double[] massSquared = parent.massSquared(block);
    double[] weight = block.weight();
    double[] along = block.scratch(0);
    double[] across = block.scratch(1);
    double[] z = block.scratch(2);
    for (int i = 0; i < size; i++) {
      across[i] = 2 * Math.PI * azimuthal[i];
    }
    block.math().sinCos(across, across, along, size);
    PseudoParticle first = parent.parts().get(0);
    PseudoParticle second = parent.parts().get(1);
    double[] a = first.massSquared(block);
    double[] b = second.massSquared(block);
    for (int i = 0; i < size; i++) {
      double s = massSquared[i];
      double room = s - a[i] - b[i];
      double product = 2 * Math.sqrt(a[i] * b[i]);
      double momentumOverMass =
          Math.sqrt(Math.max(0, room - product) * Math.abs(room + product)) / (2 * s);
      double momentum = momentumOverMass * Math.sqrt(s);
      double transverse = 2 * momentum * Math.sqrt(polar[i] * (1 - polar[i]));
      along[i] *= transverse;
      across[i] *= transverse;
      z[i] = momentum * (2 * polar[i] - 1);
      weight[i] *= Math.PI * momentumOverMass;
    }
    block.math().exp(parent.rapidity(block), block.scratch(3), size);
    boost(block, first, second, 1);
    boost(block, second, first, -1);
  }

  /**
   * Sets the pT, mT and rapidity of a part that splits in turn. Its momentum stands in the columns
   * of its first particle.
   */
  private static void setVariables(PointBlock block, PseudoParticle part) {
    int particle = part.particles().get(0);
    double[] rapidity = part.rapidity(block);
    for (int i = 0; i < block.size(); i++) {
      double x = block.px(particle)[i];
      double y = block.py(particle)[i];
      double z = block.pz(particle)[i];
      double transverseSquared = x * x + y * y + part.massSquared(block)[i];
      part.px(block)[i] = x;
      part.py(block)[i] = y;
      part.pt(block)[i] = Math.sqrt(x * x + y * y);
      part.transverseMass(block)[i] = Math.sqrt(transverseSquared);
      rapidity[i] = (Math.sqrt(transverseSquared + z * z) + z) / Math.sqrt(transverseSquared);
    }
    block.math().log(rapidity, rapidity, block.size());
  }

  /** Boosts a part from the rest frame along the parent's pT, then along the beams. */
  private void boost(PointBlock block, PseudoParticle part, PseudoParticle other, double side) {
    int particle = part.particles().get(0);
    double[] own = part.massSquared(block);
    double[] others = other.massSquared(block);
    double[] along = block.scratch(0);
    double[] across = block.scratch(1);
    double[] z = block.scratch(2);
    double[] boost = block.scratch(3);
    double[] massSquared = parent.massSquared(block);
    double[] transverseMass = parent.transverseMass(block);
    double[] pt = parent.pt(block);
    double[] parentX = parent.px(block);
    double[] parentY = parent.py(block);
    double[] energy = block.energy(particle);
    double[] px = block.px(particle);
    double[] py = block.py(particle);
    double[] pz = block.pz(particle);
    for (int i = 0, size = block.size(); i < size; i++) {
      double inverseMass = 1 / Math.sqrt(massSquared[i]);
      double restEnergy = 0.5 * (massSquared[i] + own[i] - others[i]) * inverseMass;
      double parallel = (transverseMass[i] * side * along[i] + pt[i] * restEnergy) * inverseMass;
      double central = (transverseMass[i] * restEnergy + pt[i] * side * along[i]) * inverseMass;
      // The tiny term gives a parent without pT the direction of x.
      double inversePt = 1 / (pt[i] + Double.MIN_NORMAL);
      double cos = (parentX[i] + Double.MIN_NORMAL) * inversePt;
      double sin = parentY[i] * inversePt;
      px[i] = parallel * cos - side * across[i] * sin;
      py[i] = parallel * sin + side * across[i] * cos;
      double plus = 0.5 * (central + side * z[i]) * boost[i];
      double minus = 0.5 * (central - side * z[i]) / boost[i];
      energy[i] = plus + minus;
      pz[i] = plus - minus;
    }
    if (!part.parts().isEmpty()) {
      setVariables(block, part);
    }
  }
}
