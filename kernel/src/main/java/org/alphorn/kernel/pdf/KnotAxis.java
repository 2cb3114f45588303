package org.alphorn.kernel.pdf;

/**
 * Interpolation along one axis of a grid, as weights of the four knots around a point. A repeated
 * knot ends one subgrid and starts the next, which applies exactly there. Knots beyond the ends of
 * a point's subgrid have weight zero.
 */
final class KnotAxis {
  private static final int BUCKETS = 4096;

  private final double[] knots;
  private final double bucketsPerUnit;

  /** For each of many equal buckets, an interval at or just before that of all its points. */
  private final int[] firstInterval = new int[BUCKETS + 1];

  /**
   * The weights' polynomial coefficients, by interval, knot of the stencil, and power of the
   * distance from the interval's start.
   */
  private final double[] coefficients;

  /**
   * Cubic Hermite interpolation. The slope at a knot is the plain mean of the two adjoining
   * secants, or the only secant at the end of a subgrid.
   */
  static KnotAxis cubic(double[] knots) {
    var axis = linear(knots);
    for (int interval = 0; interval < knots.length - 1; interval++) {
      if (axis.isOpen(interval)) {
        axis.bend(interval);
      }
    }
    return axis;
  }

  static KnotAxis linear(double[] knots) {
    return new KnotAxis(knots.clone());
  }

  private KnotAxis(double[] knots) {
    this.knots = knots;
    requireSubgrids();
    int intervals = knots.length - 1;
    bucketsPerUnit = BUCKETS / (knots[intervals] - knots[0]);
    for (int bucket = 0, interval = 0; bucket <= BUCKETS; bucket++) {
      while (interval + 1 < intervals && bucket(knots[interval + 1]) < bucket) {
        interval++;
      }
      firstInterval[bucket] = interval;
    }
    coefficients = new double[16 * intervals];
    for (int interval = 0; interval < intervals; interval++) {
      if (isOpen(interval)) {
        coefficients[at(interval, 1)] = 1;
        coefficients[at(interval, 1) + 1] = -1 / width(interval);
        coefficients[at(interval, 2) + 1] = 1 / width(interval);
      }
    }
  }

  /** The nearest point of the axis. */
  double clamp(double point) {
    double last = knots[knots.length - 1];
    return point < knots[0] ? knots[0] : point > last ? last : point;
  }

  /** The interval of a point on the axis, numbered by the knot at its start. */
  int interval(double point) {
    int interval = firstInterval[bucket(point)];
    while (point >= knots[interval + 1] && interval + 2 < knots.length) {
      interval++;
    }
    return interval;
  }

  double knot(int index) {
    return knots[index];
  }

  /** True if the interval is a subgrid by itself. */
  boolean standsAlone(int interval) {
    return !isOpen(interval - 1) && !isOpen(interval + 1);
  }

  /** The weight of knot {@code interval - 1 + place} at a distance from the interval's start. */
  double weight(int interval, int place, double distance) {
    int at = at(interval, place);
    double[] c = coefficients;
    return c[at] + distance * (c[at + 1] + distance * (c[at + 2] + distance * c[at + 3]));
  }

  /**
   * Adds (1 − t) d [(1 − t) u − t v] to the chord, where d = t h is the distance, and u and v are
   * the excesses of the slopes at the two ends over the interval's own secant.
   */
  private void bend(int interval) {
    double h = width(interval);
    for (int place = 0; place < 4; place++) {
      int knot = interval - 1 + place;
      double u = halfChangeOfSecant(interval, interval - 1, knot);
      double v = halfChangeOfSecant(interval, interval + 1, knot);
      coefficients[at(interval, place) + 1] += u;
      coefficients[at(interval, place) + 2] = -(2 * u + v) / h;
      coefficients[at(interval, place) + 3] = (u + v) / (h * h);
    }
  }

  private double halfChangeOfSecant(int interval, int neighbour, int knot) {
    return isOpen(neighbour) ? (secant(neighbour, knot) - secant(interval, knot)) / 2 : 0;
  }

  /** The secant over an interval of the function that is 1 at one knot and 0 at all others. */
  private double secant(int interval, int knot) {
    return (knot == interval + 1 ? 1 : knot == interval ? -1 : 0) / width(interval);
  }

  private void requireSubgrids() {
    boolean valid = isOpen(0);
    for (int i = 0; i < knots.length - 1; i++) {
      valid &= Double.isFinite(width(i)) && (isOpen(i) || (width(i) == 0 && isOpen(i + 1)));
    }
    if (!valid) {
      throw new IllegalArgumentException(
          "its knots do not rise, with at least two in each subgrid");
    }
  }

  private boolean isOpen(int interval) {
    return interval >= 0 && interval < knots.length - 1 && width(interval) > 0;
  }

  private double width(int interval) {
    return knots[interval + 1] - knots[interval];
  }

  private int bucket(double point) {
    return (int) ((point - knots[0]) * bucketsPerUnit);
  }

  private static int at(int interval, int place) {
    return 16 * interval + 4 * place;
  }
}
