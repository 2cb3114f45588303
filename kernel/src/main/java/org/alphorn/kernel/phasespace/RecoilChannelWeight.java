package org.alphorn.kernel.phasespace;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.alphorn.api.phasespace.PointBlock;

/**
 * The multichannel weight of the map with a given recoiler. A map does not follow its recoiler's
 * peaks, at small mT and near its neighbours, so its weight is proportional to mT² Π R²/(R² + R₀²)
 * of the recoiler. The weights of all maps add up to one.
 */
final class RecoilChannelWeight implements Consumer<PointBlock> {
  /** R₀², about where the collinear peak sinks into the rest. */
  private static final double WIDE_SQUARED = 4;

  private final List<PseudoParticle> recoilers;
  private final PseudoParticle own;
  private final PseudoParticle[][] neighbours;

  RecoilChannelWeight(DecayTree tree, List<PseudoParticle> recoilers, PseudoParticle own) {
    this.recoilers = recoilers;
    this.own = own;
    neighbours =
        recoilers.stream()
            .map(
                recoiler ->
                    tree.produced().stream()
                        .filter(other -> tree.areNeighbours(recoiler, other))
                        .toArray(PseudoParticle[]::new))
            .toArray(PseudoParticle[][]::new);
  }

  @Override
  public void accept(PointBlock block) {
    int size = block.size();
    double[] channelWeight = block.scratch(0);
    double[] total = block.scratch(1);
    double[] weight = block.weight();
    Arrays.fill(total, 0, size, 0);
    for (int index = 0; index < neighbours.length; index++) {
      PseudoParticle recoiler = recoilers.get(index);
      double[] transverseMass = recoiler.transverseMass(block);
      for (int i = 0; i < size; i++) {
        channelWeight[i] = transverseMass[i] * transverseMass[i];
      }
      for (PseudoParticle neighbour : neighbours[index]) {
        dampNear(block, recoiler, neighbour, channelWeight);
      }
      for (int i = 0; i < size; i++) {
        total[i] += channelWeight[i];
      }
      if (recoiler.number() == own.number()) {
        for (int i = 0; i < size; i++) {
          weight[i] *= channelWeight[i];
        }
      }
    }
    for (int i = 0; i < size; i++) {
      weight[i] /= total[i];
    }
  }

  /** For small distances, R² is 2 p·q / (mT mT). */
  private static void dampNear(
      PointBlock block, PseudoParticle recoiler, PseudoParticle neighbour, double[] channelWeight) {
    int a = recoiler.particles().get(0);
    int b = neighbour.particles().get(0);
    double[] product = block.scratch(2);
    Arrays.fill(product, 0, block.size(), 0);
    addProduct(2, block.energy(a), block.energy(b), product, block.size());
    addProduct(-2, block.px(a), block.px(b), product, block.size());
    addProduct(-2, block.py(a), block.py(b), product, block.size());
    addProduct(-2, block.pz(a), block.pz(b), product, block.size());
    double[] first = recoiler.transverseMass(block);
    double[] second = neighbour.transverseMass(block);
    for (int i = 0, size = block.size(); i < size; i++) {
      channelWeight[i] *= product[i] / (product[i] + WIDE_SQUARED * first[i] * second[i]);
    }
  }

  private static void addProduct(double factor, double[] a, double[] b, double[] sum, int size) {
    for (int i = 0; i < size; i++) {
      sum[i] += factor * a[i] * b[i];
    }
  }
}
