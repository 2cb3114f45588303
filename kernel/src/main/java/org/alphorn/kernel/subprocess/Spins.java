package org.alphorn.kernel.subprocess;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.amplitude.Leg;
import org.alphorn.kernel.math.Combinatorics;
import org.alphorn.kernel.model.StandardModel;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** The states of external particles: which there are, and how they are averaged. */
public final class Spins {
  private Spins() {}

  /** The helicities that a leg can have in an event. */
  public static List<Integer> helicities(Leg leg, Parameters model) {
    Particle particle = leg.particle();
    if (leg.helicity() != Leg.FREE) {
      return List.of(leg.helicity());
    }
    if (particle == Particle.HIGGS) {
      return List.of(0);
    }
    return particle.isFermion() || model.mass(particle) == 0 ? List.of(-1, 1) : List.of(-1, 0, 1);
  }

  /**
   * The legs for each choice of the massless fermions' helicities that their lines can conserve.
   */
  public static List<List<Leg>> polarised(List<Particle> crossed, Parameters model) {
    List<List<Leg>> choices =
        crossed.stream()
            .map(
                particle ->
                    particle.isFermion() && model.mass(particle) == 0
                        ? List.of(new Leg(particle, -1), new Leg(particle, 1))
                        : List.of(new Leg(particle, Leg.FREE)))
            .toList();
    return Combinatorics.product(choices).stream()
        .filter(legs -> netHelicity(legs, false) == 0 || mayComeFromHiggs(legs, model))
        .filter(legs -> netHelicity(legs, true) == 0 || mayGainMass(crossed, model))
        .toList();
  }

  /** One over the number of the incoming particles' spin and colour states. */
  public static double average(List<Particle> incoming, Parameters model) {
    double states = 1;
    for (Particle particle : incoming) {
      int n = StandardModel.COLOURS;
      int colours = particle == Particle.GLUON ? n * n - 1 : particle.isQuark() ? n : 1;
      states *= colours * helicities(new Leg(particle, Leg.FREE), model).size();
    }
    return 1 / states;
  }

  /** 1/k! for each set of k equal items. */
  public static double symmetryFactor(List<?> outgoing) {
    return outgoing.stream()
        .collect(Collectors.groupingBy(Function.identity(), Collectors.summingInt(item -> 1)))
        .values()
        .stream()
        .map(CombinatoricsUtils::factorial)
        .reduce((a, b) -> a * b)
        .map(orders -> 1.0 / orders)
        .orElse(1.0);
  }

  /** A Higgs boson gives a μ or τ pair equal helicities, though the leptons count as massless. */
  private static boolean mayComeFromHiggs(List<Leg> legs, Parameters model) {
    return model.hasCorrectedHiggsDecays()
        && legs.stream()
            .anyMatch(
                leg ->
                    (leg.particle() == Particle.MUON || leg.particle() == Particle.TAU)
                        && legs.contains(new Leg(leg.particle().anti(), leg.helicity())));
  }

  /** A W can turn a massless strange quark into a massive charm, or a massless b into a top. */
  private static boolean mayGainMass(List<Particle> crossed, Parameters model) {
    return model.mass(Particle.CHARM) > 0
        || (model.mass(Particle.BOTTOM) == 0
            && (crossed.contains(Particle.BOTTOM) || crossed.contains(Particle.ANTI_BOTTOM)));
  }

  private static int netHelicity(List<Leg> legs, boolean quarks) {
    return legs.stream()
        .filter(leg -> leg.particle().isQuark() == quarks)
        .mapToInt(Leg::helicity)
        .sum();
  }
}
