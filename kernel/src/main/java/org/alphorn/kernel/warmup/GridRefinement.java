package org.alphorn.kernel.warmup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.alphorn.kernel.grid.BinSums;
import org.alphorn.kernel.grid.Grid;
import org.alphorn.kernel.grid.PooledPrior;
import org.alphorn.kernel.integration.UnitResult;

/** Adapts the grids once more, to the points of the main run. */
public final class GridRefinement {
  /** Channels with fewer trials in a unit keep their grids, which also bounds the memory. */
  public static final int MIN_TRIALS = 500;

  private final AdaptedSampling sampling;
  private final SortedMap<Integer, BinSums> sums = new TreeMap<>();

  public GridRefinement(AdaptedSampling sampling) {
    this.sampling = sampling;
  }

  /** Returns the sums of the channels that have been observed, for a checkpoint. */
  public SortedMap<Integer, BinSums> sums() {
    return Collections.unmodifiableSortedMap(sums);
  }

  public void restore(Map<Integer, BinSums> stored) {
    sums.putAll(stored);
  }

  public void add(UnitResult unit) {
    unit.trainingData()
        .forEach(
            (channel, data) ->
                sums.computeIfAbsent(channel, each -> grid(each).emptySums())
                    .add(data.binSums(), 1));
  }

  public AdaptedSampling refined() {
    Map<Integer, Grid.Update> updates = new TreeMap<>();
    sums.forEach((channel, sum) -> updates.put(channel, grid(channel).update(sum)));
    var prior = new PooledPrior(List.copyOf(updates.values()));
    List<ChannelState> channels = new ArrayList<>(sampling.channels());
    updates.forEach(
        (channel, update) ->
            channels.set(
                channel, channels.get(channel).with(grid(channel).adapted(update, prior))));
    return new AdaptedSampling(channels, sampling.corrections());
  }

  private Grid grid(int channel) {
    return sampling.channels().get(channel).sampling().grid();
  }
}
