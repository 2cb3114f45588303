package org.alphorn.kernel.config;

import static org.alphorn.api.model.Particle.GLUON;
import static org.apache.commons.math3.util.CombinatoricsUtils.binomialCoefficient;
import static org.apache.commons.math3.util.CombinatoricsUtils.factorial;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.api.process.Subprocess;
import org.alphorn.kernel.subprocess.Spins;
import org.alphorn.kernel.subprocess.SubprocessEnumerator;

/**
 * Refuses a process that is too large, before any amplitude is built. Its size is counted from the
 * flavours alone: the different colour-ordered amplitudes, or the orderings in the largest colour
 * sum if those are more, times the 3ⁿ ways in which the recursion splits n legs.
 */
public final class SizeLimit {
  /** The key for the limit, which has no effect on the weights. */
  public static final Setting<Double> MAX_SIZE =
      Setting.of(
              "maxSize",
              "Largest process to accept, in millions of steps to build its amplitudes",
              ValueType.positive())
          .byDefault(10_000.0);

  private static final double UNIT = 1e6;

  private final double limit;
  private final Parameters model;
  private final boolean allOrders;
  private final Set<List<Particle>> counted = new HashSet<>();
  private double orderedSteps;
  private double colourSumSteps;

  /**
   * Starts without subprocesses.
   *
   * @param allOrders whether electroweak bosons may join the quark lines, as gluons do
   */
  public SizeLimit(RunCard card, Parameters model, boolean allOrders) {
    limit = card.get(MAX_SIZE);
    this.model = model;
    this.allOrders = allOrders;
  }

  /** Counts a subprocess. Those that differ by crossing share their amplitudes, and count once. */
  public void add(Subprocess subprocess) {
    for (SubprocessEnumerator.CabibboTerm term :
        SubprocessEnumerator.unmixed(SubprocessEnumerator.crossed(subprocess), model)) {
      add(term.particles());
    }
  }

  public void add(List<Particle> crossed) {
    if (counted.add(crossed.stream().sorted().toList())) {
      List<Particle> quarks = crossed.stream().filter(Particle::isQuark).toList();
      int lines = quarks.size() / 2;
      int gluons = Collections.frequency(crossed, GLUON);
      double splits = StrictMath.pow(3, crossed.size());
      orderedSteps +=
          splits
              * Spins.polarised(crossed, model).size()
              * orderings(lines, gluons)
              * Spins.symmetryFactor(quarks)
              * leptonPairings(crossed);
      long flows = Math.max(1, lines) * factorial(Math.max(0, gluons + lines - 1));
      colourSumSteps = Math.max(colourSumSteps, splits * (double) flows);
    }
  }

  /** Refuses what has been added so far if it is too large, with these ways to make it smaller. */
  public void check(String cure) {
    double size = Math.max(orderedSteps, colourSumSteps) / UNIT;
    if (size > limit) {
      throw new BadInputException(
          "process",
          "The process is too large: its size is at least %s, above the limit maxSize of %s. %s Or raise maxSize: time and memory grow with the size, and 10000 can take many minutes and gigabytes."
              .formatted(rounded(size), rounded(limit), cure));
    }
  }

  /**
   * The ways to pair the quarks into strings, to order those, and to share out the gluons. With
   * only gluons between k quark lines, about one pairing in k! has a diagram.
   */
  private double orderings(int lines, int gluons) {
    if (lines == 0) {
      return 1;
    }
    double pairings = allOrders ? (double) factorial(lines) : 1;
    return pairings * (double) (factorial(lines) * binomialCoefficient(gluons + lines - 1, gluons));
  }

  /** Each way to pair the leptons has resonances of its own, and maps for them. */
  private static double leptonPairings(List<Particle> crossed) {
    long leptons = crossed.stream().filter(each -> each.isFermion() && !each.isQuark()).count();
    return (double) factorial((int) leptons / 2);
  }

  private static String rounded(double size) {
    return BigDecimal.valueOf(size)
        .round(new MathContext(3, RoundingMode.UP))
        .stripTrailingZeros()
        .toPlainString();
  }
}
