package org.alphorn.testkit;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.alphorn.api.analysis.Analysis;
import org.alphorn.api.analysis.Observable;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.event.Role;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.output.Event;
import org.alphorn.kernel.histogram.Histogram;
import org.alphorn.kernel.math.Momentum;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;

/**
 * Compares unweighted events with weighted ones, in bins that hold equal numbers of unweighted
 * events.
 */
final class Distributions implements Analysis {
  private static final int BINS = 12;
  private static final double MIN_PROBABILITY = 1e-5;

  private static final Map<String, ToDoubleFunction<Event>> OBSERVABLES =
      Map.of(
          "scalar-pt-sum",
              event ->
                  event.view().sumPt(EnumSet.allOf(Role.class))
                      + 1e-3 * event.entries().get(0).energy(),
          "boost", event -> event.entries().get(0).energy() / event.entries().get(1).energy(),
          "rapidity", event -> Momentum.of(event.entries().get(2)).rapidity(),
          "incoming-flavour",
              event ->
                  event.entries().get(0).particle().pdg()
                      + 1e-3 * Math.tanh(Momentum.of(event.entries().get(2)).rapidity()));

  private final Map<String, List<Double>> edges = new TreeMap<>();
  private int events;

  @Override
  public String name() {
    return "test-kit";
  }

  @Override
  public String description() {
    return "The test kit's distributions";
  }

  @Override
  public List<Observable> book(RunCard card, Parameters model) {
    return edges.entrySet().stream()
        .map(
            each ->
                Observable.of(
                    each.getKey(),
                    each.getKey(),
                    each.getValue(),
                    Objects.requireNonNull(OBSERVABLES.get(each.getKey()))))
        .toList();
  }

  void fitTo(List<Event> unweighted) {
    events = unweighted.size();
    Laws.require(
        events >= 1000 && unweighted.stream().allMatch(event -> event.weight() == 1),
        "The checks need 1000 events or more, without a bias.");
    OBSERVABLES.forEach(
        (name, observable) -> {
          double[] values = unweighted.stream().mapToDouble(observable).sorted().toArray();
          edges.put(
              name, IntStream.range(1, BINS).mapToObj(bin -> values[bin * events / BINS]).toList());
        });
  }

  void compare(List<Histogram> weighted) {
    for (Histogram histogram :
        weighted.stream()
            .filter(each -> edges.containsKey(each.name()) && !each.standard())
            .toList()) {
      double total = histogram.bins().stream().mapToDouble(Histogram.Bin::crossSectionPb).sum();
      double chiSquared =
          histogram.bins().stream()
              .mapToDouble(
                  bin ->
                      Math.pow(bin.crossSectionPb() / total - 1.0 / BINS, 2)
                          / (Math.pow(bin.errorPb() / total, 2) + 1.0 / BINS / events))
              .sum();
      double probability =
          1 - new ChiSquaredDistribution(BINS - 1).cumulativeProbability(chiSquared);
      Laws.require(
          probability > MIN_PROBABILITY,
          "The events do not follow the weights in "
              + histogram.name()
              + ": the probability is "
              + probability
              + ".");
    }
  }
}
