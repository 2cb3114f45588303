package org.alphorn.kernel.phasespace;

import java.util.List;
import java.util.function.Consumer;
import org.alphorn.api.phasespace.PointBlock;

/**
 * The squared masses of a chain of composites, each of which holds the one before and one more
 * heavy pseudo-particle, with their factors ds. The whole has a kinetic energy T in its rest frame,
 * flat in ln(T + Σm/4), and each inner composite has a fraction of the kinetic energy of the next
 * one.
 */
final class ClusterMasses implements Consumer<PointBlock> {
  private final List<PseudoParticle> chain;
  private final int firstDimension;
  private final double scale;
  private final double range;

  ClusterMasses(List<PseudoParticle> chain, double sqrtS, Coordinates coordinates) {
    this.chain = chain;
    PseudoParticle whole = chain.get(chain.size() - 1);
    firstDimension = coordinates.coordinateNames().size();
    chain.forEach(node -> coordinates.allocate("kinetic energy", node));
    scale = whole.limits().mass() / 4;
    range = StrictMath.log(1 + sqrtS / scale);
  }

  @Override
  public void accept(PointBlock block) {
    int size = block.size();
    int last = chain.size() - 1;
    double[] weight = block.weight();
    double[] kinetic = block.scratch(0);
    double[] rest = block.scratch(1);
    double[] total = block.coordinate(firstDimension + last);
    for (int i = 0; i < size; i++) {
      kinetic[i] = range * total[i];
      rest[i] = 0;
    }
    block.math().exp(kinetic, kinetic, size);
    for (int i = 0; i < size; i++) {
      weight[i] *= range * scale * kinetic[i];
      kinetic[i] = scale * (kinetic[i] - 1);
    }
    addMass(1, block, chain.get(0).parts().get(0), rest);
    for (int link = 0; link <= last; link++) {
      addMass(1, block, chain.get(link).parts().get(1), rest);
    }
    for (int link = last; link >= 0; link--) {
      double[] part = block.coordinate(firstDimension + link);
      for (int i = 0; link < last && i < size; i++) {
        weight[i] *= kinetic[i];
        kinetic[i] *= part[i];
      }
      double[] massSquared = chain.get(link).massSquared(block);
      for (int i = 0; i < size; i++) {
        double mass = rest[i] + kinetic[i];
        massSquared[i] = mass * mass;
        weight[i] *= 2 * mass;
      }
      addMass(-1, block, chain.get(link).parts().get(1), rest);
    }
  }

  private static void addMass(double sign, PointBlock block, PseudoParticle node, double[] sum) {
    double[] massSquared = node.massSquared(block);
    for (int i = 0, size = block.size(); i < size; i++) {
      sum[i] += sign * Math.sqrt(massSquared[i]);
    }
  }
}
