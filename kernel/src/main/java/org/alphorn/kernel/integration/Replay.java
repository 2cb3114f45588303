package org.alphorn.kernel.integration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.alphorn.kernel.candidate.CandidateBuilder;
import org.alphorn.kernel.candidate.Candidates;
import org.alphorn.kernel.candidate.WeightedEvent;
import org.alphorn.kernel.math.WeightHistogram;
import org.alphorn.kernel.trial.Sampling;
import org.alphorn.kernel.trial.Stopwatch;
import org.alphorn.kernel.trial.Trials;

/**
 * Rebuilds candidates from their seeds. Their weights are stored, so no full-colour amplitude is
 * needed.
 */
public final class Replay {
  /**
   * A stored event, as this run is to take it.
   *
   * @param sampling the grid and network that it was drawn with
   * @param channel its channel in this run, which differs from the stored one where the decays do
   */
  public record StoredPoint(WeightedEvent stored, Sampling sampling, int channel, double weight) {}

  /**
   * The outcome of replaying some points.
   *
   * @param candidates in the order of the points, without those that other decay masses rule out
   * @param offered the sum of the points' weights
   * @param mismatches how many rebuilt points differ from the stored ones
   */
  public record Result(
      Candidates candidates, WeightHistogram weights, double offered, int mismatches) {}

  private final CandidateBuilder builder;
  private final List<StoredPoint> points;
  private final int[] rows;
  private final WeightHistogram weights = WeightHistogram.fine();
  private int mismatches;

  Replay(CandidateBuilder builder, List<StoredPoint> points) {
    this.builder = builder;
    this.points = points;
    rows = new int[points.size()];
    Arrays.fill(rows, -1);
  }

  Result run() {
    builder.candidates.clear();
    Map<List<Integer>, List<Integer>> byChannels = new LinkedHashMap<>();
    for (int i = 0; i < points.size(); i++) {
      StoredPoint point = points.get(i);
      byChannels
          .computeIfAbsent(
              List.of(point.stored().channel(), point.channel()), key -> new ArrayList<>())
          .add(i);
    }
    for (List<Integer> group : byChannels.values()) {
      for (int from = 0; from < group.size(); from += Trials.BLOCK) {
        rebuild(group.subList(from, Math.min(group.size(), from + Trials.BLOCK)));
      }
    }
    int[] found = Arrays.stream(rows).filter(row -> row >= 0).toArray();
    return new Result(
        builder.candidates.select(found, found.length),
        weights,
        points.stream().mapToDouble(StoredPoint::weight).sum(),
        mismatches);
  }

  private void rebuild(List<Integer> block) {
    for (int place = 0; place < block.size(); place++) {
      builder.seeds[place] = points.get(block.get(place)).stored().seed();
    }
    StoredPoint first = points.get(block.get(0));
    int passed =
        builder.makeTrials(first.channel(), first.sampling(), block.size(), new Stopwatch());
    for (int trial = 0; trial < passed; trial++) {
      int index = block.get(builder.trials.origin(trial));
      StoredPoint point = points.get(index);
      int row = builder.keep(point.channel(), trial);
      if (WeightedEvent.checkOf(builder.candidates, row) != point.stored().check()) {
        mismatches++;
      } else if (builder.chooseDecays(row)) {
        builder.weigh(row, point.weight());
        weights.add(point.weight());
        rows[index] = row;
      }
    }
  }
}
