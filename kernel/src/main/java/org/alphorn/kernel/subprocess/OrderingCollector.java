package org.alphorn.kernel.subprocess;

import static org.alphorn.api.model.Particle.GLUON;
import static org.alphorn.kernel.subprocess.ColourOrdering.OutgoingLeg.A_JET;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.alphorn.api.event.Role;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.api.process.Subprocess;
import org.alphorn.kernel.amplitude.Amplitude;
import org.alphorn.kernel.amplitude.Amplitudes;
import org.alphorn.kernel.amplitude.Leg;
import org.alphorn.kernel.math.Combinatorics;
import org.alphorn.kernel.simd.Program;
import org.alphorn.kernel.subprocess.ColourOrdering.Layout;
import org.alphorn.kernel.subprocess.ColourOrdering.OutgoingLeg;

/**
 * Finds the leading-colour orderings of subprocesses, and collects those that have the same program
 * and layout in one {@link ColourOrdering}.
 */
public final class OrderingCollector {
  /** A subprocess's legs in the order of an amplitude. */
  private record Arrangement(
      List<Integer> order, Amplitude amplitude, int program, int first, int second) {}

  private record Key(String subprocessClass, FinalState finalState, int program, Layout layout) {}

  private record Builder(Amplitude amplitude, Map<FlavourAssignment, Double> factors) {}

  private static final Comparator<Arrangement> CANONICAL =
      Comparator.comparingInt(Arrangement::program)
          .thenComparingInt(Arrangement::first)
          .thenComparingInt(Arrangement::second);

  private final Amplitudes amplitudes;
  private final Parameters model;
  private final boolean mirrored;
  private final Map<Program, Integer> programs = new HashMap<>();
  private final IdentityHashMap<Amplitude, Integer> programOf = new IdentityHashMap<>();
  private final Map<Key, Builder> builders = new LinkedHashMap<>();
  private final Set<Subprocess> subprocesses = new HashSet<>();

  /**
   * Starts without orderings.
   *
   * @param mirrored whether orderings that differ by an exchange of the beams are taken as one, in
   *     which case half of all events must be turned around
   */
  public OrderingCollector(Amplitudes amplitudes, Parameters model, boolean mirrored) {
    this.amplitudes = amplitudes;
    this.model = model;
    this.mirrored = mirrored;
  }

  public void add(FinalState finalState, Subprocess subprocess) {
    List<Particle> crossed = SubprocessEnumerator.crossed(subprocess);
    var orderings = new ColourPermutations(crossed);
    for (SubprocessEnumerator.CabibboTerm term : SubprocessEnumerator.unmixed(crossed, model)) {
      double factor = term.weight() * factor(finalState, subprocess);
      String subprocessClass = SubprocessNames.ofClass(finalState, subprocess);
      for (List<Leg> polarised : Spins.polarised(term.particles(), model)) {
        List<Leg> legs = finalState.analysed(polarised);
        for (var skeleton : orderings.skeletons()) {
          if (mayHaveDiagrams(pick(legs, orderings.flattened(skeleton)), skeleton)) {
            for (var strings : orderings.dressed(skeleton)) {
              Optional<Arrangement> found = arrange(legs, orderings, strings);
              if (found.isPresent()) {
                Arrangement arrangement = found.get();
                Layout layout = layout(arrangement, legs, finalState);
                builders
                    .computeIfAbsent(
                        new Key(subprocessClass, finalState, arrangement.program(), layout),
                        key -> new Builder(arrangement.amplitude(), new LinkedHashMap<>()))
                    .factors()
                    .merge(assignment(arrangement, legs, crossed), factor, Double::sum);
                subprocesses.add(subprocess);
              }
            }
          }
        }
      }
    }
  }

  /** Whether {@link #add} would find a diagram for a subprocess with quarks. */
  public boolean hasDiagram(Subprocess subprocess) {
    List<Particle> crossed = SubprocessEnumerator.crossed(subprocess);
    var orderings = new ColourPermutations(crossed);
    for (SubprocessEnumerator.CabibboTerm term : SubprocessEnumerator.unmixed(crossed, model)) {
      for (List<Leg> legs : Spins.polarised(term.particles(), model)) {
        for (var skeleton : orderings.skeletons()) {
          List<Leg> bare = pick(legs, orderings.flattened(skeleton));
          if (bare.size() < 3 || amplitudes.hasDiagram(bare)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  public List<ColourOrdering> list() {
    List<ColourOrdering> orderings = new ArrayList<>();
    builders.forEach(
        (key, builder) -> {
          List<FlavourAssignment> flavours = new ArrayList<>();
          builder
              .factors()
              .forEach(
                  (each, factor) ->
                      flavours.add(
                          new FlavourAssignment(
                              each.particles(),
                              each.fullColourLegs(),
                              each.legOfFullColour(),
                              factor)));
          orderings.add(
              new ColourOrdering(
                  key.subprocessClass(),
                  key.finalState(),
                  builder.amplitude(),
                  key.layout(),
                  List.copyOf(flavours)));
        });
    return List.copyOf(orderings);
  }

  /** The number of added subprocesses that have a diagram. */
  public int subprocessCount() {
    return subprocesses.size();
  }

  /** Gluons on a quark line neither make nor remove diagrams, so the skeleton is a quick test. */
  private boolean mayHaveDiagrams(List<Leg> legs, List<List<Integer>> skeleton) {
    return skeleton.isEmpty() || legs.size() < 3 || amplitudes.ordered(legs).isPresent();
  }

  /** Of the equivalent ways to write an ordering, the one that other flavours will find too. */
  private Optional<Arrangement> arrange(
      List<Leg> legs, ColourPermutations orderings, List<List<Integer>> strings) {
    List<Arrangement> ways = new ArrayList<>();
    for (var sequence : Combinatorics.permutations(strings)) {
      List<Integer> order = orderings.flattened(sequence);
      Optional<Amplitude> amplitude = amplitudes.ordered(pick(legs, order));
      if (amplitude.isPresent()) {
        int program =
            programOf.computeIfAbsent(
                amplitude.get(),
                each -> programs.computeIfAbsent(each.program(), key -> programs.size()));
        int first = order.indexOf(0);
        int second = order.indexOf(1);
        boolean turn = mirrored && second < first;
        ways.add(
            new Arrangement(
                order, amplitude.get(), program, turn ? second : first, turn ? first : second));
      }
    }
    return ways.stream().min(CANONICAL);
  }

  private Layout layout(Arrangement arrangement, List<Leg> legs, FinalState finalState) {
    List<OutgoingLeg> outgoing = new ArrayList<>();
    List<Leg> ordered = pick(legs, arrangement.order());
    for (int leg = 0; leg < ordered.size(); leg++) {
      int index = arrangement.order().get(leg) - 2;
      Particle particle = ordered.get(leg).particle();
      if (index >= finalState.particles().size()) {
        outgoing.add(new OutgoingLeg(leg, Role.JET, 0, A_JET));
      } else if (index >= 0) {
        outgoing.add(
            new OutgoingLeg(leg, FinalState.roleOf(particle), model.mass(particle), index));
      }
    }
    return new Layout(
        arrangement.first(),
        arrangement.second(),
        List.copyOf(outgoing),
        ordered.stream().map(leg -> Spins.helicities(leg, model)).toList());
  }

  private static FlavourAssignment assignment(
      Arrangement arrangement, List<Leg> legs, List<Particle> crossed) {
    List<Leg> ordered = pick(legs, arrangement.order());
    List<Integer> sorted = Leg.fullColourOrder(ordered);
    return new FlavourAssignment(
        pick(crossed, arrangement.order()), pick(ordered, sorted), sorted, 0);
  }

  /** The k! orders of k gluon jets are one colour ordering, which cancels their symmetry factor. */
  private double factor(FinalState finalState, Subprocess subprocess) {
    List<Particle> jets = finalState.jetsOf(subprocess);
    return Spins.average(subprocess.incoming(), model)
        * finalState.symmetryFactor()
        * Spins.symmetryFactor(jets.stream().filter(jet -> jet != GLUON).toList())
        * finalState.decayRate();
  }

  private static <T> List<T> pick(List<T> items, List<Integer> order) {
    List<T> picked = new ArrayList<>(order.size());
    order.forEach(index -> picked.add(items.get(index)));
    return picked;
  }
}
