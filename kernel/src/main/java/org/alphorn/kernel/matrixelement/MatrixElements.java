package org.alphorn.kernel.matrixelement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.model.Particle;
import org.alphorn.api.process.Subprocess;
import org.alphorn.kernel.amplitude.Amplitude;
import org.alphorn.kernel.amplitude.Amplitudes;
import org.alphorn.kernel.amplitude.Leg;
import org.alphorn.kernel.amplitude.Workspace;
import org.alphorn.kernel.config.SizeLimit;
import org.alphorn.kernel.math.Combinatorics;
import org.alphorn.kernel.math.Momentum;
import org.alphorn.kernel.matrixelement.DecayChains.Parent;
import org.alphorn.kernel.model.ModelSettings;
import org.alphorn.kernel.model.StandardModel;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.kernel.subprocess.Spins;
import org.alphorn.kernel.subprocess.SubprocessEnumerator;

/**
 * Squared matrix elements at given points, from the programs that give events their full-colour
 * weights: summed over final and averaged over initial spins and colours, with identical particles'
 * factors.
 */
public final class MatrixElements {
  private static final double DEFAULT_ALPHA_S = 0.118;

  /** How far momenta may be from their shells and from balance, relative to the energies. */
  private static final double TOLERANCE = 1e-6;

  /**
   * A phase-space point.
   *
   * @param incoming PDG codes
   * @param momenta E, px, py, pz of the incoming and then the outgoing particles
   * @param allOrders all diagrams, or else those with the fewest electroweak couplings
   * @param widths the widths to use in place of the model's
   * @param decayChains whether to keep only the diagrams in which each on-shell W or top among the
   *     outgoing particles is produced and decays
   */
  public record PhaseSpacePoint(
      List<Integer> incoming,
      List<Integer> outgoing,
      List<List<Double>> momenta,
      boolean allOrders,
      Map<Particle, Double> widths,
      boolean decayChains) {}

  private record Theory(StandardModel model, OptionalInt order) {}

  private final RunCard card;
  private final StandardModel model;
  private final double alphaS;
  private final Lanes lanes;
  private final Map<Theory, Amplitudes> theories = new HashMap<>();
  private final Workspace workspace;

  public static List<Setting<?>> settings() {
    return Setting.all(ModelSettings.all(), List.of(SizeLimit.MAX_SIZE));
  }

  public MatrixElements(RunCard card, Lanes lanes) {
    this.card = card;
    model = ModelSettings.readForPoints(card);
    alphaS = card.given(ModelSettings.ALPHA_S).orElse(DEFAULT_ALPHA_S);
    this.lanes = lanes;
    workspace = new Workspace(lanes);
  }

  /** Throws a {@link BadInputException} unless the point is physical in this model. */
  public void check(PhaseSpacePoint point) {
    int legs = point.incoming().size() + point.outgoing().size();
    require(point.incoming().size() == 2, "There must be two incoming particles.");
    require(
        legs > 2 && legs <= Amplitudes.MAX_LEGS,
        "There must be 1 to %d outgoing particles.",
        Amplitudes.MAX_LEGS - 2);
    require(
        point.momenta().size() == legs && point.momenta().stream().allMatch(p -> p.size() == 4),
        "There must be %d momenta, each [E, px, py, pz].",
        legs);
    List<Particle> crossed = SubprocessEnumerator.crossed(subprocess(point));
    for (int leg = 0; leg < legs; leg++) {
      List<Double> p = point.momenta().get(leg);
      double mass = model.mass(crossed.get(leg));
      double square = p.get(0) * p.get(0) - p.stream().skip(1).mapToDouble(x -> x * x).sum();
      require(p.get(0) > 0, "Particle %d must have a positive energy.", leg + 1);
      require(
          Math.abs(square - mass * mass) <= TOLERANCE * p.get(0) * p.get(0),
          "Particle %d has a mass of %.6g GeV, but the model gives it %.6g GeV. Correct the"
              + " momentum, or the mass, as in --set model.topMass=175.",
          leg + 1,
          Math.sqrt(Math.abs(square)),
          mass);
    }
    double energy = point.momenta().get(0).get(0) + point.momenta().get(1).get(0);
    for (int mu = 0; mu < 4; mu++) {
      int component = mu;
      double excess =
          IntStream.range(0, legs).mapToDouble(i -> momentum(point, i).component(component)).sum();
      require(
          Math.abs(excess) <= TOLERANCE * energy,
          "The outgoing momenta must add up to the incoming ones, but %s is off by %.3g GeV.",
          List.of("E", "px", "py", "pz").get(mu),
          excess);
    }
    var size = new SizeLimit(card, model, point.allOrders());
    size.add(production(point).stream().map(Parent::particle).toList());
    size.check("Take fewer particles.");
  }

  /**
   * The squared matrix element, in GeV to the power 8 − 2 × legs; zero if no diagram has these
   * particles.
   */
  public double squared(PhaseSpacePoint point) {
    List<Parent> legs = production(point);
    // In a decay chain, the widths belong to the resonances alone.
    StandardModel theory =
        point.decayChains() ? model.withoutWidths() : model.withWidths(point.widths());
    List<OptionalInt> orders =
        point.allOrders()
            ? List.of(OptionalInt.empty())
            : IntStream.rangeClosed(0, legs.size() - 2).mapToObj(OptionalInt::of).toList();
    for (OptionalInt order : orders) {
      List<Double> terms =
          terms(
              legs,
              theories.computeIfAbsent(
                  new Theory(theory, order), key -> new Amplitudes(theory, order, lanes)));
      if (!terms.isEmpty()) {
        List<?> outgoing =
            legs.stream()
                .skip(2)
                .map(leg -> leg.analyser().isEmpty() ? leg.particle() : leg)
                .toList();
        return terms.stream().mapToDouble(Double::doubleValue).sum()
            * legs.stream().mapToDouble(Parent::factor).reduce(1, (a, b) -> a * b)
            * Spins.average(subprocess(point).incoming(), model)
            * Spins.symmetryFactor(outgoing);
      }
    }
    return 0;
  }

  /** The legs, all counted as outgoing. */
  private List<Parent> production(PhaseSpacePoint point) {
    List<Particle> crossed = SubprocessEnumerator.crossed(subprocess(point));
    List<Parent> legs =
        IntStream.range(0, crossed.size())
            .mapToObj(leg -> Parent.stable(crossed.get(leg), momentum(point, leg)))
            .toList();
    if (!point.decayChains()) {
      return legs;
    }
    List<Parent> outgoing =
        DecayChains.undo(legs.subList(2, legs.size()), model.withWidths(point.widths()));
    return Stream.concat(legs.stream().limit(2), outgoing.stream()).toList();
  }

  /**
   * The terms of the sum over helicities: one for each choice of the massless fermions' helicities
   * that has diagrams.
   */
  private List<Double> terms(List<Parent> produced, Amplitudes amplitudes) {
    List<Double> terms = new ArrayList<>();
    for (SubprocessEnumerator.CabibboTerm term :
        SubprocessEnumerator.unmixed(produced.stream().map(Parent::particle).toList(), model)) {
      for (List<Leg> polarised : Spins.polarised(term.particles(), model)) {
        List<Leg> legs =
            IntStream.range(0, polarised.size())
                .mapToObj(
                    i ->
                        produced.get(i).analyser().isEmpty()
                            ? polarised.get(i)
                            : new Leg(produced.get(i).particle(), Leg.ANALYSED))
                .toList();
        List<Integer> order = Leg.fullColourOrder(legs);
        List<Leg> sorted = order.stream().map(legs::get).toList();
        amplitudes
            .fullColour(sorted)
            .map(amplitude -> summed(amplitude, sorted, order.stream().map(produced::get).toList()))
            .ifPresent(sum -> terms.add(term.weight() * sum));
      }
    }
    return terms;
  }

  /** The sum over the free helicities, one choice in each lane. */
  private double summed(Amplitude amplitude, List<Leg> legs, List<Parent> produced) {
    List<List<Integer>> choices =
        Combinatorics.product(legs.stream().map(leg -> Spins.helicities(leg, model)).toList());
    workspace.load(amplitude);
    double sum = 0;
    for (int from = 0; from < choices.size(); from += Lanes.GROUP) {
      int count = Math.min(Lanes.GROUP, choices.size() - from);
      for (int lane = 0; lane < count; lane++) {
        workspace.setAlphaS(lane, alphaS);
        for (int leg = 0; leg < legs.size(); leg++) {
          Momentum momentum = produced.get(leg).momentum();
          Momentum analyser = produced.get(leg).analyser().orElse(momentum);
          workspace.set(leg, Workspace.HELICITY, lane, choices.get(from + lane).get(leg));
          for (int mu = 0; mu < 4; mu++) {
            workspace.set(leg, mu, lane, momentum.component(mu));
            workspace.set(leg, Workspace.ANALYSER + mu, lane, analyser.component(mu));
          }
        }
      }
      workspace.run();
      sum += IntStream.range(0, count).mapToDouble(workspace::fullColour).sum();
    }
    return sum;
  }

  private static Momentum momentum(PhaseSpacePoint point, int leg) {
    List<Double> p = point.momenta().get(leg);
    return new Momentum(p.get(0), p.get(1), p.get(2), p.get(3)).times(leg < 2 ? -1 : 1);
  }

  private static Subprocess subprocess(PhaseSpacePoint point) {
    return new Subprocess(particles(point.incoming()), particles(point.outgoing()));
  }

  private static List<Particle> particles(List<Integer> codes) {
    for (int code : codes) {
      require(
          Particle.withPdg(code).isPresent(),
          "%d is not the PDG code of a Standard Model particle.",
          code);
    }
    return codes.stream().flatMap(code -> Particle.withPdg(code).stream()).toList();
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void require(boolean condition, String message, Object... values) {
    if (!condition) {
      throw new BadInputException("", String.format(Locale.ROOT, message, values));
    }
  }
}
