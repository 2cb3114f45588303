package org.alphorn.kernel.subprocess;

import static org.alphorn.api.model.Particle.GLUON;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.math.Combinatorics;

/**
 * The colour orderings of a subprocess, up to exchanges of its outgoing gluons. Legs 0 and 1 are
 * the incoming ones. An ordering is a set of strings, each a list of legs from a quark through
 * gluons to an antiquark; gluons alone form one ring.
 */
final class ColourPermutations {
  private final List<Integer> quarks;
  private final List<Integer> antiquarks;
  private final List<Integer> gluons;
  private final List<Integer> colourless;

  ColourPermutations(List<Particle> crossed) {
    quarks = legs(crossed, particle -> particle.isQuark() && particle.hasColour());
    antiquarks = legs(crossed, particle -> particle.isQuark() && particle.hasAnticolour());
    gluons = legs(crossed, particle -> particle == GLUON);
    colourless = legs(crossed, particle -> !particle.isColoured());
  }

  /** The ways to join quarks to antiquarks, as strings without gluons. */
  List<List<List<Integer>>> skeletons() {
    return Combinatorics.permutations(antiquarks).stream()
        .map(
            ends ->
                IntStream.range(0, quarks.size())
                    .mapToObj(string -> List.of(quarks.get(string), ends.get(string)))
                    .toList())
        .toList();
  }

  /** The ways to put the gluons on a skeleton. */
  List<List<List<Integer>>> dressed(List<List<Integer>> skeleton) {
    List<Integer> outgoing = gluons.stream().filter(leg -> leg > 1).toList();
    if (skeleton.isEmpty()) {
      // The ring is cut open at leg 0.
      List<Integer> ring = new ArrayList<>(outgoing);
      ring.add(0, 0);
      return inserted(List.of(List.of(ring)), 1, 0);
    }
    List<List<List<Integer>>> orderings = new ArrayList<>();
    List<Integer> strings = IntStream.range(0, skeleton.size()).boxed().toList();
    for (List<Integer> hosts : Combinatorics.multisets(strings, outgoing.size())) {
      List<List<Integer>> ordering = skeleton;
      for (int i = 0; i < hosts.size(); i++) {
        ordering = with(ordering, hosts.get(i), 1, outgoing.get(i));
      }
      orderings.add(ordering);
    }
    for (int incoming = 0; incoming < 2; incoming++) {
      orderings = gluons.contains(incoming) ? inserted(orderings, incoming, 1) : orderings;
    }
    return orderings;
  }

  /** The strings one after the other, then the colourless legs. */
  List<Integer> flattened(List<List<Integer>> strings) {
    List<Integer> legs = new ArrayList<>();
    strings.forEach(legs::addAll);
    legs.addAll(colourless);
    return legs;
  }

  /**
   * The orderings with one more gluon, at every place after a string's first leg and before its
   * last {@code kept}.
   */
  private static List<List<List<Integer>>> inserted(
      List<List<List<Integer>>> orderings, int gluon, int kept) {
    List<List<List<Integer>>> more = new ArrayList<>();
    for (List<List<Integer>> ordering : orderings) {
      for (int string = 0; string < ordering.size(); string++) {
        for (int place = 1; place <= ordering.get(string).size() - kept; place++) {
          more.add(with(ordering, string, place, gluon));
        }
      }
    }
    return more;
  }

  private static List<List<Integer>> with(
      List<List<Integer>> ordering, int string, int place, int gluon) {
    List<Integer> longer = new ArrayList<>(ordering.get(string));
    longer.add(place, gluon);
    List<List<Integer>> copy = new ArrayList<>(ordering);
    copy.set(string, longer);
    return Collections.unmodifiableList(copy);
  }

  private static List<Integer> legs(List<Particle> crossed, Predicate<Particle> condition) {
    return IntStream.range(0, crossed.size())
        .filter(leg -> condition.test(crossed.get(leg)))
        .boxed()
        .toList();
  }
}
