package org.alphorn.kernel.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.alphorn.api.output.Event;
import org.alphorn.kernel.candidate.Candidates;
import org.alphorn.kernel.integration.WorkUnit;
import org.alphorn.kernel.integration.Worker;
import org.alphorn.kernel.physics.Physics;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;

/**
 * Compares a run's events with weighted ones that went through no unweighting: every trial of
 * another seed gets its exact weight.
 */
final class Distributions {
  private static final int BINS = 12;

  /** Σw and Σw² in bins that hold equal numbers of the unweighted events. */
  private static final class Histogram {
    final double[] edges;
    final double[] counts;
    final double[] sums;
    final double[] squares;

    Histogram(double[] values) {
      Arrays.sort(values);
      double[] quantiles = new double[BINS - 1];
      Arrays.setAll(quantiles, bin -> values[(bin + 1) * values.length / BINS]);
      edges = Arrays.stream(quantiles).filter(edge -> edge > values[0]).distinct().toArray();
      counts = new double[edges.length + 1];
      sums = new double[counts.length];
      squares = new double[counts.length];
      Arrays.stream(values).forEach(value -> counts[binOf(value)]++);
    }

    void add(double value, double weight) {
      sums[binOf(value)] += weight;
      squares[binOf(value)] += weight * weight;
    }

    double probability() {
      double scale = Arrays.stream(counts).sum() / Arrays.stream(sums).sum();
      double chiSquared = 0;
      for (int bin = 0; bin < counts.length; bin++) {
        chiSquared +=
            Math.pow(counts[bin] - scale * sums[bin], 2)
                / (counts[bin] + scale * scale * squares[bin]);
      }
      return 1 - new ChiSquaredDistribution(counts.length - 1).cumulativeProbability(chiSquared);
    }

    private int binOf(double value) {
      int place = Arrays.binarySearch(edges, value);
      return place >= 0 ? place + 1 : -place - 1;
    }
  }

  private Distributions() {}

  static void assertAgreement(
      String card, List<Event> events, int units, Map<String, ToDoubleFunction<Event>> observables)
      throws IOException {
    List<String> names = List.copyOf(observables.keySet());
    List<Histogram> histograms =
        names.stream()
            .map(
                name -> new Histogram(events.stream().mapToDouble(observables.get(name)).toArray()))
            .toList();
    Physics physics = Runs.physics(card);
    var shares =
        Runs.warmUp(physics, card + " events=0 seed=1001").quotas().stream()
            .map(
                each ->
                    new WorkUnit.ChannelQuota(
                        each.channel(),
                        each.sampling(),
                        each.trials(),
                        1,
                        0,
                        each.trainingThreshold(),
                        false))
            .toList();
    Worker worker = physics.newWorker();
    for (int unit = 0; unit < units; unit++) {
      Candidates all =
          worker.run(new WorkUnit(1001, WorkUnit.MAIN_RUN, unit, shares, Double.MIN_NORMAL)).kept();
      for (int row = 0; row < all.size(); row++) {
        Event event = physics.eventBuilder().declared(all, row);
        for (int i = 0; i < names.size(); i++) {
          double value = observables.get(names.get(i)).applyAsDouble(event);
          histograms.get(i).add(value, all.get(row, Candidates.Column.WEIGHT));
        }
      }
    }
    for (int i = 0; i < names.size(); i++) {
      assertThat(histograms.get(i).probability()).as(names.get(i)).isGreaterThan(1e-4);
    }
  }
}
