package org.alphorn.kernel.pdf;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.ClassicalRungeKuttaIntegrator;

/**
 * The coupling that an LHAPDF set describes. Its {@code analytic} and {@code ode} kinds are
 * tabulated once. The formulas are those of the Review of Particle Physics, "Quantum
 * Chromodynamics", with dα_s/d ln Q² = −Σ bₖ α_s^(k+2); as in LHAPDF, the order counts loops.
 */
final class LhapdfCoupling {
  private static final double MIN_SCALE = 1;
  private static final double MAX_SCALE = 1e6;
  private static final int KNOTS_PER_SUBGRID = 200;
  private static final int MAX_LOOPS = 4;
  private static final List<String> HEAVY = List.of("Charm", "Bottom", "Top");

  private final Metadata info;
  private final int loops;
  private final int maxFlavours;
  private final int minFlavours;

  private LhapdfCoupling(Metadata info) {
    this.info = info;
    loops = Math.min(MAX_LOOPS, (int) info.number("AlphaS_OrderQCD", MAX_LOOPS));
    maxFlavours = (int) info.number("AlphaS_NumFlavors", info.number("NumFlavors", 5));
    String scheme = info.text("AlphaS_FlavorScheme", info.text("FlavorScheme", "variable"));
    minFlavours = scheme.equalsIgnoreCase("fixed") ? maxFlavours : 3;
  }

  static StrongCoupling of(Metadata info) {
    String type = info.text("AlphaS_Type", "analytic").toLowerCase(Locale.ROOT);
    if (type.equals("ipol")) {
      return new TabulatedCoupling(info.numbers("AlphaS_Qs"), info.numbers("AlphaS_Vals"));
    }
    var coupling = new LhapdfCoupling(info);
    if (coupling.loops < 1 || coupling.minFlavours < 3 || coupling.maxFlavours > 6) {
      throw new IllegalArgumentException(
          "it has neither a table of alpha_s nor an order and flavours to run with");
    }
    return switch (type) {
      case "analytic" -> coupling.tabulate(coupling::analytic);
      case "ode" -> coupling.tabulate(coupling::evolved);
      default -> throw new IllegalArgumentException("its AlphaS_Type, " + type + ", is unknown");
    };
  }

  private interface Running {
    double at(double scale, int flavours);
  }

  private StrongCoupling tabulate(Running running) {
    var scales = DoubleStream.builder();
    var values = DoubleStream.builder();
    for (int flavours = minFlavours; flavours <= maxFlavours; flavours++) {
      double from = Math.max(MIN_SCALE, threshold(flavours));
      double to = Math.min(MAX_SCALE, threshold(flavours + 1));
      for (int knot = 0; knot <= KNOTS_PER_SUBGRID && from < to; knot++) {
        double scale =
            knot == KNOTS_PER_SUBGRID
                ? to
                : from * StrictMath.pow(to / from, (double) knot / KNOTS_PER_SUBGRID);
        scales.add(scale);
        values.add(running.at(scale, flavours));
      }
    }
    return new TabulatedCoupling(scales.build().toArray(), values.build().toArray());
  }

  /** The scale from which so many flavours are active. */
  private double threshold(int flavours) {
    if (flavours <= minFlavours || flavours > Math.min(6, maxFlavours)) {
      return flavours <= minFlavours ? 0 : Double.POSITIVE_INFINITY;
    }
    String quark = HEAVY.get(flavours - 4);
    return info.number(
        Stream.of("AlphaS_Threshold", "Threshold", "AlphaS_M")
            .map(key -> key + quark)
            .filter(info::has)
            .findFirst()
            .orElse("M" + quark));
  }

  /** α_s by the analytic formula, with the nearest number of flavours that has a Λ. */
  private double analytic(double scale, int active) {
    int flavours =
        Stream.of(3, 4, 5)
            .filter(each -> info.has("AlphaS_Lambda" + each))
            .min(Comparator.comparingInt(each -> each <= active ? active - each : each))
            .orElse(5);
    double t = 2 * StrictMath.log(scale / info.number("AlphaS_Lambda" + flavours));
    double l = StrictMath.log(t);
    double[] b = betas(flavours);
    double y = 1 / (b[0] * b[0] * t);
    double[] terms = {
      1,
      -b[1] * l,
      b[1] * b[1] * (l * l - l - 1) + b[0] * b[2],
      -b[1] * b[1] * b[1] * (l * l * l - 2.5 * l * l - 2 * l + 0.5)
          - 3 * b[0] * b[1] * b[2] * l
          + b[0] * b[0] * b[3] / 2
    };
    return series(terms, y) / (b[0] * t);
  }

  private double evolved(double scale, int flavours) {
    boolean ownReference = info.has("AlphaS_Reference");
    double at = info.number(ownReference ? "AlphaS_MassReference" : "MZ");
    double alphaS = info.number(ownReference ? "AlphaS_Reference" : "AlphaS_MZ");
    int active = minFlavours;
    while (threshold(active + 1) < at) {
      active++;
    }
    while (active != flavours) {
      int step = Integer.signum(flavours - active);
      int heavy = Math.max(active, active + step);
      alphaS = run(alphaS, at, threshold(heavy), active);
      alphaS *= 1 - step * decoupling(alphaS / Math.PI, heavy - 1);
      at = threshold(heavy);
      active += step;
    }
    return run(alphaS, at, scale, flavours);
  }

  /**
   * The relative gain of α_s when a quark is dropped at its mass, to the order that LHAPDF takes.
   */
  private double decoupling(double a, int light) {
    return a * series(new double[] {0, 11.0 / 72, 0.972057 - 0.0846515 * light, 0}, a);
  }

  private double run(double alphaS, double from, double to, int flavours) {
    double[] b = betas(flavours);
    double span = 2 * StrictMath.log(to / from);
    var slope =
        new FirstOrderDifferentialEquations() {
          @Override
          public int getDimension() {
            return 1;
          }

          @Override
          public void computeDerivatives(double time, double[] inverse, double[] rate) {
            rate[0] = span * series(b, 1 / inverse[0]);
          }
        };
    double[] inverse = {1 / alphaS};
    new ClassicalRungeKuttaIntegrator(0.02).integrate(slope, 0, inverse, 1, inverse);
    return 1 / inverse[0];
  }

  private double series(double[] coefficients, double argument) {
    return new PolynomialFunction(Arrays.copyOf(coefficients, loops)).value(argument);
  }

  private static double[] betas(int n) {
    double a = 4 * Math.PI;
    return new double[] {
      (11 - 2.0 / 3 * n) / a,
      (102 - 38.0 / 3 * n) / (a * a),
      (2857.0 / 2 - 5033.0 / 18 * n + 325.0 / 54 * n * n) / (a * a * a),
      (29242.964 - 6946.2896 * n + 405.08904 * n * n + 1093.0 / 729 * n * n * n) / (a * a * a * a)
    };
  }
}
