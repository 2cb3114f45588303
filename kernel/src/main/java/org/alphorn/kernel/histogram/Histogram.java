package org.alphorn.kernel.histogram;

import java.util.List;

/**
 * The cross section by some observable.
 *
 * @param name with the unit, if there is one
 * @param bins of equal width, between two without end that take the rest
 */
public record Histogram(String name, List<Bin> bins) {
  /** The cross section from one edge up to the next. */
  public record Bin(double from, double to, double crossSectionPb, double errorPb) {}
}
