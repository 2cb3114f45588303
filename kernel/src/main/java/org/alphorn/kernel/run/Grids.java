package org.alphorn.kernel.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.alphorn.api.phasespace.PhaseSpaceMap;
import org.alphorn.kernel.grid.BinSums;
import org.alphorn.kernel.grid.Consensus;
import org.alphorn.kernel.grid.Grid;

/**
 * The grids of all channels during the warm-up. Kindred channels, which differ in flavours and
 * helicities only, start with one grid and train it together. A channel gets a grid of its own once
 * it has the trials for that, so that thousands of small ones cost neither memory nor precision.
 */
final class Grids {
  /** In one iteration. */
  private static final int TRIALS_FOR_OWN_GRID = 2000;

  private final List<Grid> grids = new ArrayList<>();
  private final List<BinSums> sums = new ArrayList<>();
  private final int[] gridOf;

  Grids(Setup setup) {
    List<PhaseSpaceMap> maps = setup.maps();
    Map<Object, Integer> numbers = new HashMap<>();
    gridOf = new int[maps.size()];
    for (int channel = 0; channel < gridOf.length; channel++) {
      gridOf[channel] = numbers.computeIfAbsent(setup.kinships.get(channel), key -> numbers.size());
      if (gridOf[channel] == grids.size()) {
        int helicities = setup.integrands.get(channel).helicityChoices();
        grids.add(Grid.uniform(maps.get(channel).coordinates(), helicities));
      }
    }
  }

  Grid of(int channel) {
    return grids.get(gridOf[channel]);
  }

  /** Starts an iteration in which the channels have these numbers of trials. */
  void begin(int[] trials) {
    int[] users = new int[grids.size() + gridOf.length];
    Arrays.stream(gridOf).forEach(grid -> users[grid]++);
    for (int channel = 0; channel < gridOf.length; channel++) {
      if (trials[channel] >= TRIALS_FOR_OWN_GRID && users[gridOf[channel]] > 1) {
        users[gridOf[channel]]--;
        grids.add(of(channel));
        gridOf[channel] = grids.size() - 1;
      }
    }
    sums.clear();
    grids.forEach(grid -> sums.add(grid.emptySums()));
  }

  /** Takes points of a channel, whose weights enter the cross section with a factor. */
  void add(int channel, BinSums points, double factor) {
    sums.get(gridOf[channel]).add(points, factor);
  }

  void adapt() {
    List<Grid.Finding> findings =
        IntStream.range(0, grids.size()).mapToObj(i -> grids.get(i).finding(sums.get(i))).toList();
    var consensus = new Consensus(findings);
    for (int i = 0; i < grids.size(); i++) {
      grids.set(i, grids.get(i).adapted(findings.get(i), consensus));
    }
  }
}
