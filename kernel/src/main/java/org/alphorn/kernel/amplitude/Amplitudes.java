package org.alphorn.kernel.amplitude;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.model.StandardModel;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.kernel.simd.ProgramBuilder;

/** Builds the amplitudes of one model at one coupling order, each once. Safe for many threads. */
public final class Amplitudes {
  public static final int MAX_LEGS = Flow.MAX_LEGS;

  private static final int SMALLEST_SKELETON = 4;

  private final StandardModel model;
  private final Vertices vertices;
  private final OptionalInt maxElectroweak;
  private final Lanes lanes;
  private final Map<List<Leg>, Optional<Amplitude>> ordered = new ConcurrentHashMap<>();
  private final Map<List<Leg>, Optional<Amplitude>> fullColour = new ConcurrentHashMap<>();
  private final Map<List<?>, Amplitude> withFactors = new ConcurrentHashMap<>();

  /** Keeps the diagrams with at most so many electroweak couplings, or all if that is empty. */
  public Amplitudes(StandardModel model, OptionalInt maxElectroweak, Lanes lanes) {
    this.model = model;
    this.maxElectroweak = maxElectroweak;
    this.lanes = lanes;
    vertices = new Vertices(model);
  }

  /**
   * The square of one subamplitude without U(1) gluons; empty if it has no diagram.
   *
   * @param legs in colour order: strings of a quark, gluons and an antiquark, or a ring of gluons;
   *     then the colourless legs
   */
  public Optional<Amplitude> ordered(List<Leg> legs) {
    return ordered.computeIfAbsent(
        legs, key -> build(key, Optional.of(Flow.inOrderOf(key)), List.of()));
  }

  /** Whether {@link #ordered} has a diagram. This keeps nothing, and writes no program. */
  public boolean hasDiagram(List<Leg> legs) {
    return !new Recursion(legs, vertices, model, maxElectroweak, Optional.of(Flow.inOrderOf(legs)))
        .closings()
        .isEmpty();
  }

  /**
   * An {@link #ordered} amplitude with a factor on some of its massive lines, as further inputs.
   */
  public Amplitude withLineFactors(List<Leg> legs, List<Amplitude.Line> lines) {
    return withFactors.computeIfAbsent(
        List.of(legs, lines),
        key -> build(legs, Optional.of(Flow.inOrderOf(legs)), lines).orElseThrow());
  }

  /**
   * The square summed over all colours, and beside it the sum of {@link #ordered} over all
   * orderings; empty if there is no diagram.
   */
  public Optional<Amplitude> fullColour(List<Leg> legs) {
    return fullColour.computeIfAbsent(legs, key -> build(key, Optional.empty(), List.of()));
  }

  /**
   * A key that is equal for legs whose {@link #fullColour} amplitudes are equal. Gluons couple
   * alike to all flavours, so the far smaller program without them is enough to compare.
   */
  public Object fullColourKey(List<Leg> legs) {
    List<Leg> skeleton = new ArrayList<>(legs);
    var gluon = new Leg(Particle.GLUON, Leg.FREE);
    while (skeleton.size() > SMALLEST_SKELETON && skeleton.contains(gluon)) {
      skeleton.remove(gluon);
    }
    return skeleton.size() == legs.size()
        ? legs
        : List.of(legs.size(), legs.indexOf(gluon), fullColour(skeleton).orElseThrow().program());
  }

  private Optional<Amplitude> build(
      List<Leg> legs, Optional<Flow> onlyFlow, List<Amplitude.Line> scaled) {
    var recursion = new Recursion(legs, vertices, model, maxElectroweak, onlyFlow);
    if (recursion.closings().isEmpty()) {
      return Optional.empty();
    }
    var program = new ProgramBuilder();
    var flows = new Subamplitudes(recursion, model, scaled, program);
    overlap(flows.leading, flows.leading, Ports.LEADING, program);
    if (onlyFlow.isEmpty()) {
      overlap(flows.whole, ColourSum.apply(legs, flows.whole, program), Ports.SQUARED, program);
    }
    List<Amplitude.Line> lines =
        recursion.levels().subList(2, legs.size() - 1).stream()
            .flatMap(List::stream)
            .filter(current -> current.field().kind().propagates)
            .map(current -> new Amplitude.Line(current.legs, current.field().particle()))
            .distinct()
            .toList();
    return Optional.of(new Amplitude(program.build(lanes), lines));
  }

  /** Writes Σ Re(left* right) over the flows to a port. */
  private static void overlap(
      Map<Flow, Integer> left, Map<Flow, Integer> right, int cell, ProgramBuilder program) {
    int port = program.port(cell, 1);
    int zero = program.constant(0, 0);
    int sum = zero;
    for (var entry : left.entrySet()) {
      int other = right.getOrDefault(entry.getKey(), zero);
      program.write(Arithmetic.OVERLAP, port, sum, entry.getValue(), other);
      sum = port;
    }
  }
}
