package org.alphorn.kernel.warmup;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.alphorn.kernel.grid.BinSums;
import org.alphorn.kernel.grid.Consensus;
import org.alphorn.kernel.grid.Grid;
import org.alphorn.kernel.setup.Setup;
import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Encoder;

/**
 * The grids of all channels during the warm-up. Kindred channels, which differ in flavours and
 * helicities only, start as a family with one grid.
 */
final class Grids {
  /** In one iteration. */
  private static final int TRIALS_FOR_OWN_GRID = 2000;

  private final Families<Grid> families;
  private final List<BinSums> sums = new ArrayList<>();

  Grids(Setup setup, List<List<String>> coordinates) {
    families =
        new Families<>(
            setup.kinships,
            i -> Grid.uniform(coordinates.get(i), setup.integrands.get(i).helicityChoices()));
  }

  void write(Encoder out) {
    families.write(out, (grid, same) -> same.shared(grid, Grid::write));
  }

  void restore(Decoder in) {
    families.restore(in, same -> same.shared(Grid.class, Grid::read));
  }

  Grid of(int channel) {
    return families.shared.get(families.of(channel));
  }

  /** Starts an iteration in which the channels have these numbers of trials. */
  void begin(int[] trials) {
    families.branch(trials, TRIALS_FOR_OWN_GRID, grid -> grid);
    sums.clear();
    families.shared.forEach(grid -> sums.add(grid.emptySums()));
  }

  /** Takes points of a channel, whose weights enter the cross section with a factor. */
  void add(int channel, BinSums points, double factor) {
    sums.get(families.of(channel)).add(points, factor);
  }

  void adapt() {
    List<Grid> grids = families.shared;
    List<Grid.Finding> findings =
        IntStream.range(0, grids.size()).mapToObj(i -> grids.get(i).finding(sums.get(i))).toList();
    var consensus = new Consensus(findings);
    for (int i = 0; i < grids.size(); i++) {
      grids.set(i, grids.get(i).adapted(findings.get(i), consensus));
    }
  }
}
