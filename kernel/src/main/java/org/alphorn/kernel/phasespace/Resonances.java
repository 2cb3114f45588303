package org.alphorn.kernel.phasespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.alphorn.api.phasespace.PointBlock;
import org.alphorn.api.phasespace.Topology;
import org.alphorn.api.phasespace.Topology.Propagator;

/**
 * The poles that only some diagrams have, such as a W that makes two jets. Each choice of them has
 * its own maps. Their multichannel weight at a point is proportional to the product of their peaks'
 * heights there, against 1 for the maps without resonances; a weight vanishes outside the peak's
 * range, so a map need reach no further.
 */
final class Resonances {
  /** A peak is followed for this fraction of its mass to each side. */
  private static final double REACH = 0.25;

  private static final int MAX_AT_ONCE = 2;

  private final List<Propagator> lines;

  /** The choices of resonances, each as indices into {@code lines}. */
  private final List<int[]> choices = new ArrayList<>();

  Resonances(Topology topology) {
    lines =
        topology.propagators().stream()
            .filter(line -> !line.spacelike() && !line.declared() && line.width() > 0)
            .filter(line -> line.outgoing().size() > 1)
            .filter(
                line ->
                    line.mass()
                        > line.outgoing().stream()
                            .mapToDouble(i -> topology.outgoing().get(i).mass())
                            .sum())
            .filter(
                line ->
                    topology.propagators().stream()
                        .filter(Propagator::declared)
                        .allMatch(pair -> compatible(pair, line)))
            .toList();
    choices.add(new int[0]);
    for (int known = 0;
        known < choices.size() && choices.get(known).length < MAX_AT_ONCE;
        known++) {
      int[] choice = choices.get(known);
      for (int next = choice.length == 0 ? 0 : choice[choice.length - 1] + 1;
          next < lines.size();
          next++) {
        Propagator line = lines.get(next);
        if (Arrays.stream(choice).allMatch(other -> compatible(lines.get(other), line))) {
          int[] longer = Arrays.copyOf(choice, choice.length + 1);
          longer[choice.length] = next;
          choices.add(longer);
        }
      }
    }
  }

  static MassRange range(Propagator line) {
    double reach = REACH * line.mass();
    return new MassRange(
        line.mass() - reach, line.mass() + reach, line.mass(), line.width(), 2 * reach);
  }

  /** The number of choices. The first is that of no resonance. */
  int choices() {
    return choices.size();
  }

  List<Propagator> lines(int choice) {
    return Arrays.stream(choices.get(choice)).mapToObj(lines::get).toList();
  }

  /**
   * The stage that applies a choice's multichannel weight. It must follow the stages that make the
   * momenta, since it may overwrite all scratch columns.
   */
  Consumer<PointBlock> channelWeightStage(int choice) {
    int[][] particles =
        lines.stream()
            .map(line -> line.outgoing().stream().mapToInt(i -> i).toArray())
            .toArray(int[][]::new);
    return block -> {
      for (int line = 0; line < particles.length; line++) {
        heights(block, lines.get(line), particles[line], block.scratch(line));
      }
      double[] weight = block.weight();
      for (int i = 0; particles.length > 0 && i < block.size(); i++) {
        double total = 0;
        for (int other = 0; other < choices.size(); other++) {
          total += channelWeight(block, other, i);
        }
        weight[i] = weight[i] == 0 ? 0 : weight[i] * channelWeight(block, choice, i) / total;
      }
    };
  }

  private double channelWeight(PointBlock block, int choice, int point) {
    double channelWeight = 1;
    for (int line : choices.get(choice)) {
      channelWeight *= block.scratch(line)[point];
    }
    return channelWeight;
  }

  /** The Breit-Wigner shape over its value at the nearer end of the range, less one. */
  private static void heights(PointBlock block, Propagator line, int[] particles, double[] height) {
    double pole = line.mass() * line.mass();
    double core = pole * line.width() * line.width();
    double end = pole * REACH * (2 - REACH);
    for (int i = 0; i < block.size(); i++) {
      double offShell = block.massSquared(particles, i) - pole;
      height[i] = Math.max(0, (end * end + core) / (offShell * offShell + core) - 1);
    }
  }

  private static boolean compatible(Propagator first, Propagator second) {
    Set<Integer> a = first.outgoing();
    Set<Integer> b = second.outgoing();
    return Collections.disjoint(a, b) || a.containsAll(b) != b.containsAll(a);
  }
}
