package org.alphorn.kernel.amplitude;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.alphorn.kernel.amplitude.Flow.OPEN;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.amplitude.Current.State;
import org.alphorn.kernel.amplitude.Current.Summand;
import org.alphorn.kernel.amplitude.Field.Kind;
import org.alphorn.kernel.amplitude.Vertex.Join;

/**
 * The recursion done symbolically, as far as half the legs. Currents carry their colour flow, so
 * all flows share what they can.
 *
 * <p>Call a subset large if it lacks the last leg and holds more than half of the others. Each
 * diagram has exactly one smallest line with a large subset behind it, and is closed there: the
 * source of that subset, made of small ones only, meets the whole current of the remaining legs.
 */
final class Recursion {
  /** A term of a flow's subamplitude: the current that holds the last leg, times a source. */
  record Closing(Flow flow, int sign, Current last, Current source) {
    /** Whether it holds a U(1) gluon. */
    boolean suppressed() {
      return last.state.suppressed() || source.state.suppressed();
    }
  }

  private final List<Leg> legs;
  private final Vertices vertices;
  private final Parameters model;
  private final OptionalInt maxElectroweak;
  private final Optional<Flow> onlyFlow;
  private final int fermionLegs;
  private final int colouredLegs;
  private final int photonLegs;
  private final int last;

  /** The currents of each subset of legs, by field. */
  private final List<Map<Field, List<Current>>> subsets = new ArrayList<>();

  /** The currents of large subsets that close diagrams, and so go no further. */
  private final List<Map<Field, List<Current>>> sources = new ArrayList<>();

  private final List<Closing> closings = new ArrayList<>();

  /**
   * Builds all flows, or else one flow without its U(1) gluons.
   *
   * @param maxElectroweak the limit on electroweak couplings in a diagram
   */
  Recursion(
      List<Leg> legs,
      Vertices vertices,
      Parameters model,
      OptionalInt maxElectroweak,
      Optional<Flow> onlyFlow) {
    this.legs = legs;
    this.vertices = vertices;
    this.model = model;
    this.maxElectroweak = maxElectroweak;
    this.onlyFlow = onlyFlow;
    fermionLegs = Leg.those(legs, Particle::isFermion);
    colouredLegs = Leg.those(legs, Particle::isColoured);
    photonLegs = Leg.those(legs, Particle.PHOTON::equals);
    last = legs.size() - 1;
    int all = (2 << last) - 1;
    for (int subset = 0; subset < all; subset++) {
      boolean needed = subset >> last == 0 || isLarge(all ^ subset);
      List<Current> currents =
          !needed ? List.of() : Integer.bitCount(subset) == 1 ? external(subset) : fused(subset);
      subsets.add(byField(currents.stream().filter(current -> !closesDiagrams(current)).toList()));
      sources.add(byField(currents.stream().filter(this::closesDiagrams).toList()));
    }
    for (int subset = 1; subset < 1 << last; subset++) {
      for (List<Current> ends : subsets.get(all ^ subset).values()) {
        ends.forEach(end -> close(end, all ^ end.legs));
      }
    }
  }

  List<Leg> legs() {
    return legs;
  }

  /** Empty if no diagram has these legs. */
  List<Closing> closings() {
    return closings;
  }

  /** The currents that the closings need, apart from their sources, by their number of legs. */
  List<List<Current>> levels() {
    List<List<Current>> levels = new ArrayList<>();
    legs.forEach(leg -> levels.add(new ArrayList<>()));
    Set<Current> seen = new HashSet<>();
    for (Closing closing : closings) {
      collect(closing.last(), seen, levels);
      collectParts(closing.source(), seen, levels);
    }
    return levels;
  }

  private static void collect(Current current, Set<Current> seen, List<List<Current>> levels) {
    if (seen.add(current)) {
      levels.get(Integer.bitCount(current.legs)).add(current);
      collectParts(current, seen, levels);
      if (current.flipped != null) {
        collect(current.flipped, seen, levels);
      }
    }
  }

  private static void collectParts(Current current, Set<Current> seen, List<List<Current>> levels) {
    for (Summand term : current.terms) {
      collect(term.first(), seen, levels);
      collect(term.second(), seen, levels);
    }
  }

  private boolean isLarge(int subset) {
    return subset >> last == 0 && 2 * Integer.bitCount(subset) > last;
  }

  private boolean closesDiagrams(Current current) {
    return isLarge(current.legs) && current.field().kind().reversible;
  }

  private static Map<Field, List<Current>> byField(List<Current> currents) {
    return currents.isEmpty()
        ? Map.of()
        : currents.stream().collect(groupingBy(Current::field, LinkedHashMap::new, toList()));
  }

  private List<Current> external(int subset) {
    int index = Integer.numberOfTrailingZeros(subset);
    Leg leg = legs.get(index);
    Particle particle = leg.particle();
    List<Field> fields =
        !particle.isFermion()
            ? List.of(Field.boson(particle))
            : Math.abs(leg.helicity()) != 1
                ? List.of(Field.spinor(particle, -1), Field.spinor(particle, 1))
                : List.of(Field.spinor(particle, leg.helicity()));
    int colour = particle.hasColour() ? index : OPEN;
    int anticolour = particle.hasAnticolour() ? index : OPEN;
    return fields.stream()
        .map(field -> new State(field, Flow.EMPTY, colour, anticolour, 0, false))
        .map(state -> new Current(subset, state))
        .toList();
  }

  private List<Current> fused(int subset) {
    Map<State, Current> currents = new LinkedHashMap<>();
    for (int part = (subset - 1) & subset; part > 0; part = (part - 1) & subset) {
      Map<Field, List<Current>> others = subsets.get(subset ^ part);
      if (others.isEmpty()) {
        continue;
      }
      for (var firsts : subsets.get(part).entrySet()) {
        Map<Field, List<Vertex>> possibleVertices = vertices.from(firsts.getKey());
        for (var seconds : others.entrySet()) {
          for (Vertex vertex : possibleVertices.getOrDefault(seconds.getKey(), List.of())) {
            for (Current first : firsts.getValue()) {
              seconds.getValue().forEach(second -> fuse(vertex, first, second, currents));
            }
          }
        }
      }
    }
    for (Current current : List.copyOf(currents.values())) {
      Field field = current.field();
      if (field.kind() == Kind.SPINOR && model.mass(field.particle()) > 0) {
        State s = current.state;
        var other =
            new State(
                field.flipped(), s.flow(), s.colour(), s.anticolour(), s.order(), s.suppressed());
        current.flipped = currents.computeIfAbsent(other, state -> new Current(subset, state));
        current.flipped.flipped = current;
      }
    }
    return List.copyOf(currents.values());
  }

  private void fuse(Vertex vertex, Current first, Current second, Map<State, Current> currents) {
    State a = vertex.join() == Join.BACKWARD ? second.state : first.state;
    State b = vertex.join() == Join.BACKWARD ? first.state : second.state;
    boolean joins = vertex.join() != Join.NONE;
    boolean singlet = vertex.result().kind() == Kind.SINGLET_GLUON;
    int subset = first.legs | second.legs;
    int order = a.order() + b.order() + (vertex.strong() || maxElectroweak.isEmpty() ? 0 : 1);
    if ((joins && !mayJoin(a, b))
        || (singlet && onlyFlow.isPresent())
        || !applies(vertex, first, second)
        || order + minOrderOfRest(subset, vertex.result())
            > maxElectroweak.orElse(Integer.MAX_VALUE)) {
      return;
    }
    Flow flow = a.flow().and(b.flow());
    var state =
        new State(
            vertex.result(),
            joins ? flow.joining(a.colour(), b.anticolour()) : flow,
            joins ? b.colour() : Math.max(a.colour(), b.colour()),
            joins ? a.anticolour() : Math.max(a.anticolour(), b.anticolour()),
            order,
            singlet || a.suppressed() || b.suppressed());
    currents
        .computeIfAbsent(state, key -> new Current(subset, key))
        .terms
        .add(new Summand(vertex, fermionSign(first.legs, second.legs), first, second));
  }

  private boolean applies(Vertex vertex, Current first, Current second) {
    if (vertex.scope() == Vertex.Scope.EVERYWHERE) {
      return true;
    }
    int all = (2 << last) - 1;
    int fermionSide =
        vertex.result().kind() == Kind.SCALAR ? first.legs | second.legs : all ^ second.legs;
    boolean external = Integer.bitCount(all ^ fermionSide) == 1;
    return switch (vertex.scope()) {
      case EXTERNAL_HIGGS -> external;
      case HIGGS_DECAY -> !external && Integer.bitCount(fermionSide & ~photonLegs) == 2;
      default -> !external;
    };
  }

  private void close(Current end, int rest) {
    for (Current source : sources.get(rest).getOrDefault(end.field().conjugate(), List.of())) {
      State a = end.state;
      State b = source.state;
      boolean allowed = a.order() + b.order() <= maxElectroweak.orElse(Integer.MAX_VALUE);
      if (allowed && !source.terms.isEmpty() && mayJoin(a, b) && mayJoin(b, a)) {
        Flow flow = a.flow().and(b.flow());
        flow = a.colour() == OPEN ? flow : flow.joining(a.colour(), b.anticolour());
        flow = b.colour() == OPEN ? flow : flow.joining(b.colour(), a.anticolour());
        closings.add(new Closing(flow, fermionSign(end.legs, rest), end, source));
      }
    }
  }

  private boolean mayJoin(State from, State to) {
    return from.colour() == OPEN
        || onlyFlow.isEmpty()
        || onlyFlow.get().partner(from.colour()) == to.anticolour();
  }

  /** Each colourless line that meets the rest of a diagram costs an electroweak coupling. */
  private int minOrderOfRest(int subset, Field line) {
    int rest = ((2 << last) - 1) & ~subset;
    int colourless =
        Integer.bitCount(rest & ~colouredLegs) + (line.particle().isColoured() ? 0 : 1);
    return (rest & colouredLegs) == 0 ? colourless - 2 : colourless;
  }

  /** The sign of sorting the fermions of two currents, each of which keeps its own sorted. */
  private int fermionSign(int first, int second) {
    int exchanges = 0;
    for (int rest = first & fermionLegs; rest != 0; rest &= rest - 1) {
      exchanges += Integer.bitCount(second & fermionLegs & (Integer.lowestOneBit(rest) - 1));
    }
    return exchanges % 2 == 0 ? 1 : -1;
  }
}
