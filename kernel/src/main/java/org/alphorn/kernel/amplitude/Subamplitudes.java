package org.alphorn.kernel.amplitude;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.alphorn.api.model.Parameters;
import org.alphorn.kernel.amplitude.Current.Summand;
import org.alphorn.kernel.amplitude.Field.Kind;
import org.alphorn.kernel.amplitude.Recursion.Closing;
import org.alphorn.kernel.simd.ProgramBuilder;

/**
 * Writes a recursion as steps that end in a slot for each flow's subamplitude. Currents of equal
 * size do not depend on each other, so their steps are sorted into long runs of one formula.
 */
final class Subamplitudes {
  /** So many currents are summed together: enough for long runs, few enough for the cache. */
  private static final int CHUNK = 32;

  private record Contribution(Current current, Summand term) {}

  /** The parts without a U(1) gluon, by flow. */
  final Map<Flow, Integer> leading = new LinkedHashMap<>();

  /** The whole subamplitudes, by flow. */
  final Map<Flow, Integer> whole = new LinkedHashMap<>();

  private final ProgramBuilder program;
  private final Parameters model;
  private final int zero;
  private final int strongCoupling;
  private final Map<Current, Integer> slots = new HashMap<>();
  private final Map<Amplitude.Line, Integer> lineFactors = new HashMap<>();
  private final Map<Integer, Integer> momenta = new HashMap<>();
  private final Map<Double, Integer> strongCouplings = new HashMap<>();

  /**
   * Writes the steps. The program's caller can multiply the propagators of some lines by factors of
   * its own.
   */
  Subamplitudes(
      Recursion recursion, Parameters model, List<Amplitude.Line> scaled, ProgramBuilder program) {
    for (int line = 0; line < scaled.size(); line++) {
      lineFactors.put(scaled.get(line), program.port(Ports.lineFactor(line), 1));
    }
    this.program = program;
    this.model = model;
    zero = program.constant(new double[Kind.TENSOR.cells]);
    strongCoupling = program.port(Ports.STRONG_COUPLING, 1);
    // Callers may set every input of every leg, whether it is read or not.
    program.port(Ports.analyser(recursion.legs().size() - 1), 4);
    List<List<Current>> levels = recursion.levels();
    levels.get(1).stream()
        .sorted(Comparator.comparing(current -> current.field().kind()))
        .forEach(current -> slots.put(current, external(current, recursion.legs())));
    for (List<Current> level : levels.subList(2, levels.size())) {
      for (List<Current> chunk : chunks(level)) {
        sources(chunk);
      }
      propagate(level);
    }
    close(recursion.closings().stream().filter(each -> !each.suppressed()).toList(), leading);
    whole.putAll(leading);
    close(recursion.closings().stream().filter(Closing::suppressed).toList(), whole);
  }

  private static <T> List<List<T>> chunks(List<T> all) {
    return IntStream.iterate(0, from -> from < all.size(), from -> from + CHUNK)
        .mapToObj(from -> all.subList(from, Math.min(all.size(), from + CHUNK)))
        .toList();
  }

  private int external(Current current, List<Leg> legs) {
    int leg = Integer.numberOfTrailingZeros(current.legs);
    Field field = current.field();
    int momentum = momentum(current.legs);
    double mass = model.mass(field.particle());
    if (legs.get(leg).helicity() == Leg.ANALYSED) {
      return analysed(field, momentum, program.port(Ports.analyser(leg), 4), mass);
    }
    int helicity = program.port(Ports.helicity(leg), 1);
    return switch (field.kind()) {
      case SPINOR -> spinor(momentum, helicity, mass, field.helicity());
      case VECTOR ->
          program.compute(
              Wavefunction.VECTOR, Kind.VECTOR.cells, momentum, helicity, program.constant(mass));
      default -> program.constant(1, 0);
    };
  }

  private int spinor(int momentum, int helicity, double mass, int handedness) {
    return program.compute(
        Wavefunction.SPINOR,
        Kind.SPINOR.cells,
        momentum,
        helicity,
        program.constant(mass),
        program.constant(handedness));
  }

  private int masslessSpinor(int momentum, int helicity) {
    return spinor(momentum, program.constant(helicity), 0, helicity);
  }

  /** The current that the decay products would make, as a state of unit norm. */
  private int analysed(Field field, int momentum, int analyser, double mass) {
    if (field.kind() == Kind.VECTOR) {
      int other = program.compute(Arithmetic.MOMENTUM_DIFFERENCE, 4, momentum, analyser);
      int norm = program.constant(Math.sqrt(0.5) / mass);
      return program.compute(
          Lorentz.SPINORS_TO_VECTOR,
          Kind.VECTOR.cells,
          zero,
          norm,
          masslessSpinor(analyser, -1),
          masslessSpinor(other, 1));
    }
    int helicity = field.particle().hasColour() ? 1 : -1;
    int source = masslessSpinor(analyser, helicity);
    return field.helicity() == helicity
        ? source
        : program.compute(
            new DiracPartner(field.helicity()),
            Kind.SPINOR.cells,
            source,
            momentum,
            program.constant(-1 / mass));
  }

  private void sources(List<Current> level) {
    List<Contribution> contributions =
        level.stream()
            .flatMap(current -> current.terms.stream().map(term -> new Contribution(current, term)))
            .sorted(Comparator.comparing(contribution -> contribution.term().vertex().structure()))
            .toList();
    contributions.forEach(contribution -> coupling(contribution.term()));
    for (Contribution contribution : contributions) {
      Summand term = contribution.term();
      Lorentz structure = term.vertex().structure();
      int cells = contribution.current().field().kind().cells;
      int sum = slots.getOrDefault(contribution.current(), zero);
      int g = coupling(term);
      int a = slot(term.first());
      int b = slot(term.second());
      slots.put(
          contribution.current(),
          structure.needsMomenta()
              ? program.compute(
                  structure,
                  cells,
                  sum,
                  g,
                  a,
                  b,
                  momentum(term.first().legs),
                  momentum(term.second().legs))
              : program.compute(structure, cells, sum, g, a, b));
    }
  }

  private void propagate(List<Current> level) {
    List<Current> lines =
        level.stream()
            .filter(current -> current.field().kind().propagates)
            .sorted(
                Comparator.comparing((Current current) -> current.field().kind())
                    .thenComparing(current -> current.field().helicity()))
            .toList();
    lines.forEach(line -> momentum(line.legs));
    List<Integer> propagated = lines.stream().map(this::propagated).toList();
    for (int i = 0; i < lines.size(); i++) {
      slots.put(lines.get(i), propagated.get(i));
    }
  }

  private int propagated(Current line) {
    Field field = line.field();
    double mass = model.mass(field.particle());
    Kind kind = field.kind() == Kind.SINGLET_GLUON ? Kind.VECTOR : field.kind();
    var propagator = new Propagator(kind, field.helicity(), mass > 0);
    int source = slots.getOrDefault(line, zero);
    int momentum = momentum(line.legs);
    if (mass == 0) {
      return program.compute(propagator, kind.cells, source, momentum);
    }
    int pole = program.constant(mass, mass * model.width(field.particle()));
    int current =
        line.flipped == null
            ? program.compute(propagator, kind.cells, source, momentum, pole)
            : program.compute(
                propagator,
                kind.cells,
                source,
                momentum,
                pole,
                slots.getOrDefault(line.flipped, zero));
    Integer factor = lineFactors.get(new Amplitude.Line(line.legs, field.particle()));
    return factor == null
        ? current
        : program.compute(new Scaled(kind.cells / 2), kind.cells, current, factor);
  }

  /** Each source is made just ahead of its closings, so that it is never stored for long. */
  private void close(List<Closing> closings, Map<Flow, Integer> sums) {
    Map<Current, List<Closing>> bySource =
        closings.stream().collect(groupingBy(Closing::source, LinkedHashMap::new, toList()));
    for (List<Current> chunk : chunks(List.copyOf(bySource.keySet()))) {
      sources(chunk.stream().filter(source -> !slots.containsKey(source)).toList());
      chunk.stream()
          .sorted(Comparator.comparing(source -> source.field().kind()))
          .flatMap(source -> bySource.getOrDefault(source, List.of()).stream())
          .forEach(
              closing ->
                  sums.put(closing.flow(), add(closing, sums.getOrDefault(closing.flow(), zero))));
    }
  }

  private int add(Closing closing, int sum) {
    Field field = closing.last().field();
    Lorentz product =
        switch (field.kind()) {
          case SPINOR -> Lorentz.SPINORS_TO_SCALAR;
          case VECTOR -> Lorentz.VECTORS_TO_SCALAR;
          case TENSOR -> Lorentz.TENSORS_TO_SCALAR;
          default -> Lorentz.SCALAR_SCALAR;
        };
    // The two halves of a Dirac spinor enter with opposite signs.
    int sign = program.constant(closing.sign() * (field.helicity() > 0 ? -1 : 1));
    return program.compute(product, 2, sum, sign, slot(closing.last()), slot(closing.source()));
  }

  private int coupling(Summand term) {
    double value = term.sign() * term.vertex().coupling();
    return term.vertex().strong()
        ? strongCouplings.computeIfAbsent(
            value,
            key -> program.compute(Arithmetic.PRODUCT, 1, program.constant(key), strongCoupling))
        : program.constant(value);
  }

  /** The sum over a subset of legs, from two known parts if there are any. */
  private int momentum(int legs) {
    Integer slot = momenta.get(legs);
    if (slot == null) {
      if (Integer.bitCount(legs) == 1) {
        slot = program.port(Ports.momentum(Integer.numberOfTrailingZeros(legs)), 4);
      } else {
        int part = (legs - 1) & legs;
        while (part > 1 && !(momenta.containsKey(part) && momenta.containsKey(legs ^ part))) {
          part = (part - 1) & legs;
        }
        part = part > 0 ? part : Integer.lowestOneBit(legs);
        slot = program.compute(Arithmetic.MOMENTUM_SUM, 4, momentum(part), momentum(legs ^ part));
      }
      momenta.put(legs, slot);
    }
    return slot;
  }

  private int slot(Current current) {
    return Objects.requireNonNull(slots.get(current));
  }
}
