package org.alphorn.kernel.phasespace;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.alphorn.api.phasespace.PointBlock;

/**
 * The bodies' pT, through u = ln((pT + m) / (least pT + m)).
 *
 * <p>The weight falls with the hardest body and is nearly flat in the u of the softer ones, which
 * no product of one-dimensional grids can follow. So the largest u has a coordinate of its own, R,
 * and the others give only ratios: u = R v / max v. For k bodies, dᵏu = k Rᵏ⁻¹ dR dᵏv.
 */
final class TransverseMomenta implements Consumer<PointBlock> {
  /** Takes the place of the mass, in GeV, for a body with neither mass nor cut. */
  private static final double SOFT_SCALE = 10;

  private final List<PseudoParticle> bodies;
  private final int hardness;
  private final int firstRatio;
  private final double range;

  TransverseMomenta(List<PseudoParticle> bodies, PseudoParticle recoiler, double sqrtS, Coordinates coordinates) {
    this.bodies = bodies;
    hardness = coordinates.allocate("hardness", recoiler);
    firstRatio = bodies.size() == 1 ? hardness : hardness + 1;
    if (bodies.size() > 1) {
      bodies.forEach(body -> coordinates.allocate("pT", body));
    }
    range =
        bodies.stream()
            .mapToDouble(
                body ->
                    StrictMath.log(
                        (sqrtS / 2 + shift(body)) / (body.limits().minPt() + shift(body))))
            .reduce(0, Math::max);
  }

  @Override
  public void accept(PointBlock block) {
    int size = block.size();
    double[] radius = block.coordinate(hardness);
    double[] weight = block.weight();
    double[] stretch = block.scratch(0);
    Arrays.fill(stretch, 0, size, 0);
    for (int index = 0; index < bodies.size(); index++) {
      double[] ratio = block.coordinate(firstRatio + index);
      for (int i = 0; i < size; i++) {
        stretch[i] = Math.max(stretch[i], ratio[i]);
      }
    }
    double count = bodies.size();
    for (int i = 0; i < size; i++) {
      stretch[i] = range * radius[i] / stretch[i];
      weight[i] *= count / radius[i];
    }
    for (int index = 0; index < bodies.size(); index++) {
      PseudoParticle body = bodies.get(index);
      double[] ratio = block.coordinate(firstRatio + index);
      double[] pt = body.pt(block);
      for (int i = 0; i < size; i++) {
        pt[i] = stretch[i] * ratio[i];
      }
      block.math().exp(pt, pt, size);
      scale(block, body, radius);
    }
  }

  /** From exp(u), which stands in the body's pT. */
  private void scale(PointBlock block, PseudoParticle body, double[] radius) {
    double shift = shift(body);
    double min = body.limits().minPt() + shift;
    double[] pt = body.pt(block);
    double[] massSquared = body.massSquared(block);
    double[] transverseMass = body.transverseMass(block);
    double[] weight = block.weight();
    for (int i = 0, size = block.size(); i < size; i++) {
      double shifted = min * pt[i];
      double value = shifted - shift;
      pt[i] = value;
      transverseMass[i] = Math.sqrt(value * value + massSquared[i]);
      weight[i] *= value * shifted * range * radius[i];
    }
  }

  private static double shift(PseudoParticle body) {
    double mass = body.limits().mass();
    return mass + body.limits().minPt() > 0 ? mass : SOFT_SCALE;
  }
}
