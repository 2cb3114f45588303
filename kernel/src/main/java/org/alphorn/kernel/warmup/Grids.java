package org.alphorn.kernel.warmup;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.alphorn.kernel.grid.BinSums;
import org.alphorn.kernel.grid.Grid;
import org.alphorn.kernel.grid.PooledPrior;
import org.alphorn.kernel.trial.IntegrationChannel;

/**
 * The grids of all channels during the warm-up. Channels that differ only in flavours and
 * helicities start as a group with one grid.
 */
final class Grids {
  /** A channel gets its own grid once it has this many trials in one iteration. */
  private static final int TRIALS_FOR_OWN_GRID = 2000;

  private final SharingGroups<Grid> groups;
  private final List<BinSums> sums = new ArrayList<>();

  Grids(List<IntegrationChannel> channels) {
    groups =
        new SharingGroups<>(
            channels.stream().map(IntegrationChannel::sharingKey).toList(),
            i ->
                Grid.uniform(
                    channels.get(i).coordinates(), channels.get(i).integrand().helicityChoices()));
  }

  SharingGroups.State<Grid> state() {
    return groups.state();
  }

  void restore(SharingGroups.State<Grid> state) {
    groups.restore(state);
  }

  Grid of(int channel) {
    return groups.shared.get(groups.of(channel));
  }

  /** Starts an iteration in which the channels have these numbers of trials. */
  void begin(int[] trials) {
    groups.splitOff(trials, TRIALS_FOR_OWN_GRID, grid -> grid);
    sums.clear();
    groups.shared.forEach(grid -> sums.add(grid.emptySums()));
  }

  /** Takes points of a channel, whose weights enter the cross section with a factor. */
  void add(int channel, BinSums points, double factor) {
    sums.get(groups.of(channel)).add(points, factor);
  }

  void adapt() {
    List<Grid> grids = groups.shared;
    List<Grid.Update> updates =
        IntStream.range(0, grids.size()).mapToObj(i -> grids.get(i).update(sums.get(i))).toList();
    var prior = new PooledPrior(updates);
    for (int i = 0; i < grids.size(); i++) {
      grids.set(i, grids.get(i).adapted(updates.get(i), prior));
    }
  }
}
