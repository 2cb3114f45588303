package org.alphorn.kernel.unweighting;

import java.util.ArrayList;
import java.util.List;
import org.alphorn.kernel.math.WeightHistogram;

/**
 * A generalised Pareto distribution fitted to the largest weights of a sample, by
 * probability-weighted moments (Hosking and Wallis, Technometrics 29 (1987) 339). It tells what a
 * new sample of the same size will hold beyond them: the number of weights above start + x is count
 * (1 + shape x / scale)^(−1 / shape).
 *
 * @param shape negative for a tail that ends and 0 for an exponential one; from ½ on the variance
 *     is infinite. It is always below 1; from there on the mean would be infinite too.
 * @param scale 0 if all weights are equal
 */
public record ParetoTail(double start, double count, double shape, double scale) {
  /** Fits so many of the largest weights, or all if there are fewer. */
  public static ParetoTail of(WeightHistogram weights, double wanted) {
    record Bin(double weight, double count) {}
    double start = weights.edgeWithAbove(Math.min(wanted, weights.countFrom(0)));
    List<Bin> bins = new ArrayList<>();
    weights.forEach(
        (weight, count) -> {
          if (weight >= start) {
            bins.add(new Bin(weight, count));
          }
        });
    double count = weights.countFrom(start);
    double mean = 0;
    double weightedMean = 0;
    double above = count;
    for (Bin bin : bins) {
      double part = (bin.weight() - start) * bin.count() / count;
      above -= bin.count();
      mean += part;
      // The factor is the part of the other weights that lie above, on average over the bin.
      weightedMean += part * (above + (bin.count() - 1) / 2) / (count - 1);
    }
    double ratio = mean / (mean - 2 * weightedMean);
    return bins.size() > 1 && weightedMean > 0 && ratio > 0
        ? new ParetoTail(start, count, 2 - ratio, 2 * weightedMean * ratio)
        : new ParetoTail(start, count, 0, 0);
  }

  /**
   * The expected Σ (weight − maximum) over the weights above it; 0 below the fitted range. It grows
   * steeply with the shape, so it is averaged over that shape's error, which is about 1 / √count.
   */
  double excessOver(double maximum) {
    if (scale == 0 || maximum < start) {
      return 0;
    }
    double error = Math.min(1 / Math.sqrt(count), (1 - shape) / 2);
    return (excessOver(maximum, shape - error) + excessOver(maximum, shape + error)) / 2;
  }

  /** Returns the excess for a tail of another shape with the same mean. */
  private double excessOver(double maximum, double otherShape) {
    double mean = scale / (1 - shape);
    double x = (maximum - start) / (mean * (1 - otherShape));
    if (otherShape * x <= -1) {
      return 0;
    }
    double hazard = otherShape == 0 ? x : StrictMath.log1p(otherShape * x) / otherShape;
    return count * mean * StrictMath.exp(-(1 - otherShape) * hazard);
  }
}
