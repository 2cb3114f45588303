package org.alphorn.kernel.phasespace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.alphorn.api.phasespace.PointBlock;
import org.alphorn.api.phasespace.Topology.Propagator;

/**
 * The ways in which two heavy pseudo-particles and two others can divide between the beams, with a
 * massless line exchanged between the two sides, as when each of two quarks radiates a W. The heavy
 * ones are then far apart, where the map that makes them as one cluster has hardly any points.
 *
 * <p>Each division has a map that makes its two sides. The multichannel weight of that map is
 * proportional to (m² / 9 m₁ m₂)⁴, against 1 for the cluster's map, where m is the mass of the
 * cluster, and m₁ and m₂ are those of the sides.
 */
final class BeamSides {
  /** The cluster's map is the better one until m² is so many times m₁ m₂. */
  private static final double FAR = 9;

  /** For each division, the particles on the side of the first beam and of the second. */
  private final List<List<List<Integer>>> divisions = new ArrayList<>();

  private final int[] cluster;

  /** Finds the divisions of a tree that has no optional resonances. */
  BeamSides(DecayTree tree) {
    if (tree.cluster().size() != 1 || tree.produced().size() != 3) {
      cluster = new int[0];
      return;
    }
    PseudoParticle heavy = tree.cluster().get(0);
    cluster = array(heavy.particles());
    int count = tree.topology().outgoing().size();
    tree.topology().propagators().stream()
        .filter(line -> line.spacelike() && line.mass() == 0)
        .map(Propagator::outgoing)
        .distinct()
        .filter(
            side -> holdsOne(side, heavy.parts()) && holdsOne(side, tree.produced().subList(0, 2)))
        .forEach(
            side ->
                divisions.add(
                    List.of(
                        List.copyOf(side),
                        IntStream.range(0, count)
                            .filter(i -> !side.contains(i))
                            .boxed()
                            .toList())));
  }

  List<List<List<Integer>>> divisions() {
    return divisions;
  }

  /**
   * The stage that applies the multichannel weight of a division's map, or with −1 of the
   * cluster's.
   */
  Consumer<PointBlock> channelWeightStage(int own) {
    int[][] first = divisions.stream().map(sides -> array(sides.get(0))).toArray(int[][]::new);
    int[][] second = divisions.stream().map(sides -> array(sides.get(1))).toArray(int[][]::new);
    return block -> {
      double[] weight = block.weight();
      for (int i = 0; first.length > 0 && i < block.size(); i++) {
        double squared = block.massSquared(cluster, i);
        double part = 1;
        double total = 1;
        for (int division = 0; division < first.length; division++) {
          double sides =
              block.massSquared(first[division], i) * block.massSquared(second[division], i);
          double apart = squared * squared / (FAR * FAR * sides);
          double channelWeight = apart * apart;
          total += channelWeight;
          part = division == own ? channelWeight : part;
        }
        weight[i] = weight[i] == 0 ? 0 : weight[i] * part / total;
      }
    };
  }

  /** Whether a side holds all of one pseudo-particle of a pair and nothing of the other. */
  private static boolean holdsOne(Set<Integer> side, List<PseudoParticle> pair) {
    return IntStream.of(0, 1)
        .anyMatch(
            i ->
                side.containsAll(pair.get(i).particles())
                    && Collections.disjoint(side, pair.get(1 - i).particles()));
  }

  private static int[] array(List<Integer> particles) {
    return particles.stream().mapToInt(i -> i).toArray();
  }
}
