package org.alphorn.kernel.integration;

import java.util.Collection;

/** A cross section and its standard error, in pb. */
public record Estimate(double value, double error) {
  /** Stands for the cross section before there is one. */
  public static final Estimate UNKNOWN = new Estimate(Double.NaN, Double.NaN);

  /** The sum over channels, which are sampled independently. */
  public static Estimate of(Collection<CrossSectionEstimator> estimators) {
    return new Estimate(
        estimators.stream().mapToDouble(CrossSectionEstimator::mean).sum(),
        Math.sqrt(estimators.stream().mapToDouble(CrossSectionEstimator::variance).sum()));
  }
}
