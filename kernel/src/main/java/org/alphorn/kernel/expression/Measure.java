package org.alphorn.kernel.expression;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.alphorn.api.event.EventView;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.expression.Term.Parity;
import org.apache.commons.math3.util.FastMath;

/** The functions of particles. Several particles count by their summed momentum. */
enum Measure {
  PT("pt", 0, Parity.EVEN),
  MASS("mass", 0, Parity.EVEN),
  ENERGY("energy", 0, Parity.EVEN),
  PZ("pz", 0, Parity.ODD),
  ETA("eta", 0, Parity.ODD),
  RAPIDITY("rapidity", 0, Parity.ODD),
  CHARGE("charge", 0, Parity.EVEN),
  HT("ht", 0, Parity.EVEN),
  COUNT("count", 0, Parity.EVEN),
  DELTA_R("deltaR", 2, Parity.EVEN),
  DELTA_ETA("deltaEta", 2, Parity.EVEN),
  DELTA_PHI("deltaPhi", 2, Parity.EVEN),
  MT("mt", 2, Parity.EVEN);

  private enum Component {
    ENERGY,
    X,
    Y,
    Z,
    PT,
    CHARGE
  }

  final String word;

  /** The number of arguments; 0 if any number is allowed. */
  final int arguments;

  private final Parity parity;

  Measure(String word, int arguments, Parity parity) {
    this.word = word;
    this.arguments = arguments;
    this.parity = parity;
  }

  static Optional<Measure> called(String word) {
    return Stream.of(values()).filter(measure -> measure.word.equalsIgnoreCase(word)).findFirst();
  }

  static String words() {
    return Stream.of(values()).map(measure -> measure.word).collect(Collectors.joining(", "));
  }

  /** Whether the function has a value when its particles are absent. */
  boolean isTotal() {
    return this == HT || this == COUNT;
  }

  Term of(List<RankedParticles> arguments) {
    RankedParticles[] selections = arguments.toArray(RankedParticles[]::new);
    return new Term(
        event -> {
          long all = 0;
          long first = 0;
          long last = 0;
          for (RankedParticles selection : selections) {
            last = selection.in(event);
            if (last == 0 && !isTotal()) {
              return Double.NaN;
            }
            first = first == 0 ? last : first;
            all |= last;
          }
          return value(event, all, first, last);
        },
        parity,
        false);
  }

  private double value(EventView event, long all, long a, long b) {
    return switch (this) {
      case PT -> pt(event, all);
      case MASS -> mass(event, all);
      case ENERGY -> sum(event, all, Component.ENERGY);
      case PZ -> sum(event, all, Component.Z);
      case ETA -> eta(event, all);
      case RAPIDITY ->
          FastMath.atanh(sum(event, all, Component.Z) / sum(event, all, Component.ENERGY));
      case CHARGE -> sum(event, all, Component.CHARGE) / 3;
      case HT -> sum(event, all, Component.PT);
      case COUNT -> Long.bitCount(all);
      case DELTA_R -> length(eta(event, a) - eta(event, b), deltaPhi(event, a, b));
      case DELTA_ETA -> Math.abs(eta(event, a) - eta(event, b));
      case DELTA_PHI -> deltaPhi(event, a, b);
      case MT ->
          Math.sqrt(Math.max(0, 2 * (pt(event, a) * pt(event, b) - transverseDot(event, a, b))));
    };
  }

  private static double pt(EventView event, long particles) {
    return length(sum(event, particles, Component.X), sum(event, particles, Component.Y));
  }

  private static double mass(EventView event, long particles) {
    double energy = sum(event, particles, Component.ENERGY);
    double z = sum(event, particles, Component.Z);
    return Math.sqrt(
        Math.max(0, (energy - z) * (energy + z) - transverseDot(event, particles, particles)));
  }

  private static double eta(EventView event, long particles) {
    return Long.bitCount(particles) == 1
        ? event.eta(Long.numberOfTrailingZeros(particles))
        : FastMath.asinh(sum(event, particles, Component.Z) / pt(event, particles));
  }

  private static double deltaPhi(EventView event, long a, long b) {
    double cross =
        sum(event, a, Component.X) * sum(event, b, Component.Y)
            - sum(event, a, Component.Y) * sum(event, b, Component.X);
    return FastMath.atan2(Math.abs(cross), transverseDot(event, a, b));
  }

  private static double transverseDot(EventView event, long a, long b) {
    return sum(event, a, Component.X) * sum(event, b, Component.X)
        + sum(event, a, Component.Y) * sum(event, b, Component.Y);
  }

  private static double length(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  private static double sum(EventView event, long particles, Component part) {
    double sum = 0;
    for (long rest = particles; rest != 0; rest &= rest - 1) {
      int i = Long.numberOfTrailingZeros(rest);
      sum +=
          switch (part) {
            case ENERGY -> event.energy(i);
            case X -> event.px(i);
            case Y -> event.py(i);
            case Z -> event.pz(i);
            case PT -> event.pt(i);
            case CHARGE -> Particle.withPdg(event.pdg(i)).orElseThrow().chargeInThirds();
          };
    }
    return sum;
  }
}
