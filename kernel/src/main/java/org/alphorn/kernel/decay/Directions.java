package org.alphorn.kernel.decay;

import org.alphorn.kernel.math.Momentum;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.rng.UniformRandomProvider;

/** Random directions for decay products. */
record Directions(UniformRandomProvider random) {
  /** One of two massless products, isotropic in their parent's rest frame. */
  Momentum product(Momentum parent, double mass) {
    double cos = 2 * random.nextDouble() - 1;
    return Momentum.massless(mass / 2, around(Vector3D.PLUS_K, cos)).boostedWith(parent, mass);
  }

  /** A unit vector at a given angle to an axis, with a random azimuth. */
  Vector3D around(Vector3D axis, double cos) {
    double sin = Math.sqrt(Math.max(0, 1 - cos * cos));
    double azimuth = 2 * Math.PI * random.nextDouble();
    Vector3D across = axis.orthogonal();
    return new Vector3D(
        cos,
        axis,
        sin * StrictMath.cos(azimuth),
        across,
        sin * StrictMath.sin(azimuth),
        axis.crossProduct(across));
  }
}
