package org.alphorn.kernel.phasespace;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.alphorn.api.phasespace.PointBlock;

/**
 * The pT of all produced pseudo-particles but the recoiler, through u = ln((pT + m) / (min pT +
 * m)).
 *
 * <p>The weight falls with the hardest of them and is nearly flat in the u of the softer ones,
 * which no product of one-dimensional grids can follow. So the largest u has a coordinate of its
 * own, R, and the others give only ratios: u = R v / max v. For k of them, dᵏu = k Rᵏ⁻¹ dR dᵏv.
 */
final class TransverseMomenta implements Consumer<PointBlock> {
  /** Takes the place of the mass, in GeV, for a pseudo-particle with neither mass nor cut. */
  private static final double SOFT_SCALE = 10;

  private final List<PseudoParticle> nodes;
  private final int hardness;
  private final int firstRatio;
  private final double range;

  TransverseMomenta(
      List<PseudoParticle> nodes, PseudoParticle recoiler, double sqrtS, Coordinates coordinates) {
    this.nodes = nodes;
    hardness = coordinates.allocate("hardness", recoiler);
    firstRatio = nodes.size() == 1 ? hardness : hardness + 1;
    if (nodes.size() > 1) {
      nodes.forEach(node -> coordinates.allocate("pT", node));
    }
    range =
        nodes.stream()
            .mapToDouble(
                node ->
                    StrictMath.log(
                        (sqrtS / 2 + shift(node)) / (node.limits().minPt() + shift(node))))
            .reduce(0, Math::max);
  }

  @Override
  public void accept(PointBlock block) {
    int size = block.size();
    double[] radius = block.coordinate(hardness);
    double[] weight = block.weight();
    double[] stretch = block.scratch(0);
    Arrays.fill(stretch, 0, size, 0);
    for (int index = 0; index < nodes.size(); index++) {
      double[] ratio = block.coordinate(firstRatio + index);
      for (int i = 0; i < size; i++) {
        stretch[i] = Math.max(stretch[i], ratio[i]);
      }
    }
    double count = nodes.size();
    for (int i = 0; i < size; i++) {
      stretch[i] = range * radius[i] / stretch[i];
      weight[i] *= count / radius[i];
    }
    for (int index = 0; index < nodes.size(); index++) {
      PseudoParticle node = nodes.get(index);
      double[] ratio = block.coordinate(firstRatio + index);
      double[] pt = node.pt(block);
      for (int i = 0; i < size; i++) {
        pt[i] = stretch[i] * ratio[i];
      }
      block.math().exp(pt, pt, size);
      setPtAndWeight(block, node, radius);
    }
  }

  /** Turns exp(u), which stands in the pT column, into pT and mT, and applies the Jacobian. */
  private void setPtAndWeight(PointBlock block, PseudoParticle node, double[] radius) {
    double shift = shift(node);
    double min = node.limits().minPt() + shift;
    double[] pt = node.pt(block);
    double[] massSquared = node.massSquared(block);
    double[] transverseMass = node.transverseMass(block);
    double[] weight = block.weight();
    for (int i = 0, size = block.size(); i < size; i++) {
      double shifted = min * pt[i];
      double value = shifted - shift;
      pt[i] = value;
      transverseMass[i] = Math.sqrt(value * value + massSquared[i]);
      weight[i] *= value * shifted * range * radius[i];
    }
  }

  private static double shift(PseudoParticle node) {
    double mass = node.limits().mass();
    return mass + node.limits().minPt() > 0 ? mass : SOFT_SCALE;
  }
}
