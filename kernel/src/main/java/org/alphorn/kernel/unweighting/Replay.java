package org.alphorn.kernel.unweighting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.alphorn.kernel.trial.Sampling;
import org.alphorn.kernel.trial.Stopwatch;
import org.alphorn.kernel.trial.Trials;

/** Rebuilds candidates from their seeds. The stored weights spare it the exact amplitudes. */
public final class Replay {
  /**
   * A stored event, as this run is to take it.
   *
   * @param sampling the one that it was drawn with
   * @param channel this run's, which differs from the stored one where the decays do
   */
  public record Point(WeightedEvent stored, Sampling sampling, int channel, double weight) {}

  /**
   * What came of some points.
   *
   * @param candidates in the order of the points, without those that other decay masses rule out
   * @param offered the sum of the points' weights
   * @param strangers how many came out otherwise than they were stored
   */
  public record Result(
      Candidates candidates, WeightHistogram weights, double offered, int strangers) {}

  private final Survivors survivors;
  private final List<Point> points;
  private final int[] rows;
  private final WeightHistogram weights = Census.emptyWeights();
  private int strangers;

  Replay(Survivors survivors, List<Point> points) {
    this.survivors = survivors;
    this.points = points;
    rows = new int[points.size()];
    Arrays.fill(rows, -1);
  }

  Result run() {
    survivors.candidates.clear();
    Map<List<Integer>, List<Integer>> alike = new LinkedHashMap<>();
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      alike
          .computeIfAbsent(
              List.of(point.stored().channel(), point.channel()), key -> new ArrayList<>())
          .add(i);
    }
    for (List<Integer> group : alike.values()) {
      for (int from = 0; from < group.size(); from += Trials.BLOCK) {
        rebuild(group.subList(from, Math.min(group.size(), from + Trials.BLOCK)));
      }
    }
    int[] found = Arrays.stream(rows).filter(row -> row >= 0).toArray();
    return new Result(
        survivors.candidates.select(found, found.length),
        weights,
        points.stream().mapToDouble(Point::weight).sum(),
        strangers);
  }

  private void rebuild(List<Integer> block) {
    for (int place = 0; place < block.size(); place++) {
      survivors.seeds[place] = points.get(block.get(place)).stored().seed();
    }
    Point first = points.get(block.get(0));
    int passed =
        survivors.makeTrials(first.channel(), first.sampling(), block.size(), new Stopwatch());
    for (int trial = 0; trial < passed; trial++) {
      int index = block.get(survivors.trials.origin(trial));
      Point point = points.get(index);
      int row = survivors.keep(point.channel(), trial);
      if (WeightedEvent.checkOf(survivors.candidates, row) != point.stored().check()) {
        strangers++;
      } else if (survivors.chooseDecays(row)) {
        survivors.weigh(row, point.weight());
        weights.add(point.weight());
        rows[index] = row;
      }
    }
  }
}
