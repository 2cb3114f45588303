package org.alphorn.kernel.network;

import static org.alphorn.kernel.simd.Real.ONE;
import static org.alphorn.kernel.simd.Real.ZERO;

import java.util.List;
import java.util.stream.IntStream;
import org.alphorn.kernel.simd.Formula;
import org.alphorn.kernel.simd.Operands;
import org.alphorn.kernel.simd.RandomColumns;
import org.alphorn.kernel.simd.Real;

/**
 * The density of one coordinate: straight lines between five knots, above a floor. A layer's
 * outputs set the heights of the outer four against the middle one.
 *
 * <p>The operands are the outputs; the coordinate; the product of the densities, which gets one
 * more factor; and the next layer's inputs, which are written.
 */
enum CoordinateDensity implements Formula {
  /** Turns a uniform number into the coordinate. */
  DRAW {
    @Override
    public void define(Operands operands) {
      List<Real> heights = heights(operands);
      Real scale = Real.of(1 - FLOOR).over(area(heights));
      List<Real> densities = heights.stream().map(each -> each.times(scale).plus(FLOOR)).toList();
      Real uniform = operands.real(COORDINATE);
      Real below = ZERO;
      Real rest = uniform;
      Real start = ZERO;
      Real left = densities.get(0);
      Real slope = slope(densities, 0);
      for (int knot = 1; knot < OUTPUTS; knot++) {
        Real twice = densities.get(knot - 1).plus(densities.get(knot));
        below = below.plus(twice.times(width(knot - 1) / 2));
        rest = uniform.ifLess(below, rest, uniform.minus(below));
        start = uniform.ifLess(below, start, Real.of(KNOTS.get(knot)));
        left = uniform.ifLess(below, left, densities.get(knot));
        slope = uniform.ifLess(below, slope, slope(densities, knot));
      }
      Real twiceRest = rest.plus(rest);
      Real density = left.times(left).plus(slope.times(twiceRest)).sqrt();
      Real coordinate = start.plus(twiceRest.over(left.plus(density)));
      operands.write(COORDINATE, 0, coordinate.min(Real.of(1 - RandomColumns.MARGIN)));
      passOn(operands, coordinate, density);
    }
  },

  /** For a given coordinate, replaces each output by the derivative of ln(density) by it. */
  SCORE {
    @Override
    public void define(Operands operands) {
      List<Real> heights = heights(operands);
      Real coordinate = operands.real(COORDINATE);
      List<Real> hats =
          IntStream.rangeClosed(0, OUTPUTS).mapToObj(k -> hat(k, coordinate)).toList();
      Real inverseArea = ONE.over(area(heights));
      Real height = ZERO;
      for (int knot = 0; knot <= OUTPUTS; knot++) {
        height = height.plus(hats.get(knot).times(heights.get(knot)));
      }
      Real bare = height.times(inverseArea);
      Real density = bare.times(1 - FLOOR).plus(FLOOR);
      Real common = inverseArea.times(1 - FLOOR).over(density);
      for (int output = 0; output < OUTPUTS; output++) {
        int knot = output < MIDDLE ? output : output + 1;
        Real pull = hats.get(knot).plus(bare.times(-hatArea(knot)));
        Real eighth = operands.real(0, output).times(1.0 / 8);
        Real growth = heights.get(knot).times(eighth.plus(1)).over(nearExp(eighth));
        operands.write(0, output, common.times(pull).times(growth));
      }
      passOn(operands, coordinate, density);
    }
  };

  static final int OUTPUTS = 4;
  private static final int COORDINATE = 1;
  private static final int DENSITY = 2;
  private static final int INPUTS = 3;
  private static final int MIDDLE = 2;

  /** Closer at the ends, where the grid has squeezed the tails. */
  private static final List<Double> KNOTS = List.of(0.0, 0.175, 0.5, 0.825, 1.0);

  /** Bounds the weights where the network has seen no points. */
  private static final double FLOOR = 0.05;

  private static List<Real> heights(Operands operands) {
    return IntStream.rangeClosed(0, OUTPUTS)
        .mapToObj(
            knot ->
                knot == MIDDLE ? ONE : height(operands.real(0, knot < MIDDLE ? knot : knot - 1)))
        .toList();
  }

  /** Positive, and close to the exponential. */
  private static Real height(Real output) {
    Real power = nearExp(output.times(1.0 / 8));
    for (int squarings = 0; squarings < 3; squarings++) {
      power = power.times(power);
    }
    return power;
  }

  private static Real nearExp(Real x) {
    return x.times(0.5).plus(1).times(x).plus(1);
  }

  private static Real area(List<Real> heights) {
    return IntStream.rangeClosed(0, OUTPUTS)
        .mapToObj(knot -> heights.get(knot).times(hatArea(knot)))
        .reduce(Real::plus)
        .orElseThrow();
  }

  private static Real slope(List<Real> densities, int knot) {
    return densities.get(knot + 1).minus(densities.get(knot)).times(1 / width(knot));
  }

  /** The function that is 1 at a knot, and falls linearly to 0 at its neighbours. */
  private static Real hat(int knot, Real coordinate) {
    Real offset = coordinate.plus(-KNOTS.get(knot));
    Real rising = knot == 0 ? ONE : offset.times(1 / width(knot - 1)).plus(1);
    Real falling = knot == OUTPUTS ? ONE : offset.times(-1 / width(knot)).plus(1);
    return rising.min(falling).max(ZERO);
  }

  /** The area under a knot's hat. */
  private static double hatArea(int knot) {
    return (KNOTS.get(Math.min(OUTPUTS, knot + 1)) - KNOTS.get(Math.max(0, knot - 1))) / 2;
  }

  private static double width(int knot) {
    return KNOTS.get(knot + 1) - KNOTS.get(knot);
  }

  /**
   * Writes the density and the next layer's inputs, which are Legendre polynomials of unit
   * variance.
   */
  private static void passOn(Operands operands, Real coordinate, Real density) {
    Real linear = coordinate.times(2 * Math.sqrt(3)).plus(-Math.sqrt(3));
    operands.write(DENSITY, 0, operands.real(DENSITY).times(density));
    operands.write(INPUTS, 0, linear);
    operands.write(INPUTS, 1, linear.times(linear).plus(-1).times(Math.sqrt(5) / 2));
  }
}
