package org.alphorn.kernel.phasespace;

import org.alphorn.api.phasespace.PointBlock;

/**
 * Bends the polar coordinate of a split so that it is flat in the second part's rapidity in the
 * rest frame, cos θ = tanh y / β. That follows the peaks which t-channel exchange makes along the
 * beams.
 */
final class ForwardAngle {
  /** Keeps β from 0, where the map becomes the identity, and from 1. */
  private static final double MARGIN = 1e-3;

  private ForwardAngle() {}

  /** Returns (1 + cos θ)/2 in the last of the temporary columns, and weights the points. */
  static double[] bend(PointBlock block, PseudoParticle node, double[] coordinate) {
    int size = block.size();
    double[] s = node.massSquared(block);
    double[] a = node.parts().get(0).massSquared(block);
    double[] b = node.parts().get(1).massSquared(block);
    double[] velocity = block.scratch(0);
    double[] range = block.scratch(1);
    double[] growth = block.scratch(2);
    double[] polar = block.scratch(5);
    double[] weight = block.weight();
    for (int i = 0; i < size; i++) {
      double energy = s[i] + b[i] - a[i];
      double squared = 1 - 4 * s[i] * b[i] / (energy * energy);
      velocity[i] = Math.sqrt(Math.max(MARGIN, Math.min(1 - MARGIN, squared)));
      range[i] = (1 + velocity[i]) / (1 - velocity[i]);
    }
    block.math().log(range, range, size);
    for (int i = 0; i < size; i++) {
      growth[i] = range[i] * (2 * coordinate[i] - 1);
    }
    block.math().exp(growth, growth, size);
    for (int i = 0; i < size; i++) {
      double tanh = (growth[i] - 1) / (growth[i] + 1);
      polar[i] = Math.max(0, Math.min(1, 0.5 + 0.5 * tanh / velocity[i]));
      weight[i] *= 0.5 * range[i] * (1 - tanh * tanh) / velocity[i];
    }
    return polar;
  }
}
