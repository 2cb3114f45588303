package org.alphorn.kernel.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.alphorn.kernel.grid.BinSums;
import org.alphorn.kernel.grid.Consensus;
import org.alphorn.kernel.grid.Grid;
import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Encoder;
import org.alphorn.kernel.unweighting.UnitResult;
import org.alphorn.kernel.warmup.ChannelState;
import org.alphorn.kernel.warmup.Findings;

/** Adapts the grids once more, to the points of the main run. */
final class Refinement {
  /** Channels with fewer trials in a unit keep their grids, which also bounds the memory. */
  static final int LEAST_TRIALS = 500;

  private final Findings findings;
  private final Map<Integer, BinSums> sums = new TreeMap<>();

  Refinement(Findings findings) {
    this.findings = findings;
  }

  void write(Encoder out) {
    out.list(sums.keySet(), out::integer);
    sums.values().forEach(sum -> sum.write(out));
  }

  void restore(Decoder in) {
    for (int channel : in.integers()) {
      sums.put(channel, BinSums.read(in));
    }
  }

  void add(UnitResult unit) {
    unit.observations()
        .forEach(
            (channel, seen) ->
                sums.computeIfAbsent(channel, each -> grid(each).emptySums())
                    .add(seen.binSums(), 1));
  }

  Findings refined() {
    Map<Integer, Grid.Finding> found = new TreeMap<>();
    sums.forEach((channel, sum) -> found.put(channel, grid(channel).finding(sum)));
    var consensus = new Consensus(List.copyOf(found.values()));
    List<ChannelState> channels = new ArrayList<>(findings.channels());
    found.forEach(
        (channel, finding) ->
            channels.set(
                channel, channels.get(channel).with(grid(channel).adapted(finding, consensus))));
    return new Findings(channels, findings.exactFactors());
  }

  private Grid grid(int channel) {
    return findings.channels().get(channel).sampling().grid();
  }
}
