package org.alphorn.kernel.pdf;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The integral ∫ dz P(z) F(x/z) of a momentum density F = x f, known at equal steps in ln(1/x) from
 * x = 1 down. With F taken as piecewise quintic, and as zero beyond x = 1, the weight of a point
 * depends only on its distance from x.
 */
final class Convolution {
  private static final int STENCIL = 6;
  private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(6, 0, 1);

  private final double[] weights;

  Convolution(Splitting splitting, double step, int points) {
    weights = new double[points + 2 * STENCIL];
    for (int interval = 0; interval < points + STENCIL; interval++) {
      // Stencils never reach below x, so that a range near x = 1 can evolve by itself.
      int first = Math.max(0, interval + 1 - STENCIL / 2);
      for (int node = 0; node < GAUSS.getNumberOfPoints(); node++) {
        double distance = interval + GAUSS.getPoint(node);
        double z = StrictMath.exp(-distance * step);
        double dz = z * step * GAUSS.getWeight(node);
        double soft = splitting.soft() / (1 - z);
        for (int place = 0; place < STENCIL; place++) {
          weights[first + place] +=
              dz * (splitting.regular(z) + soft) * lagrange(place, distance - first);
        }
        if (interval == 0) {
          weights[0] -= dz * soft;
        }
      }
    }
    // The subtraction of the plus prescription beyond the first interval, in closed form.
    weights[0] += splitting.soft() * StrictMath.log(-StrictMath.expm1(-step));
    weights[0] += splitting.endpoint();
  }

  /** Adds the convolution of a density to a sum, point by point. */
  void addTo(double[] sum, double[] density) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += at(i, density);
    }
  }

  private double at(int point, double[] density) {
    double integral = 0;
    for (int distance = 0; distance <= point; distance++) {
      integral += weights[distance] * density[point - distance];
    }
    return integral;
  }

  private static double lagrange(int place, double position) {
    double product = 1;
    for (int other = 0; other < STENCIL; other++) {
      if (other != place) {
        product *= (position - other) / (place - other);
      }
    }
    return product;
  }
}
