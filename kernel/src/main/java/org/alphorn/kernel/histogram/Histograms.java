package org.alphorn.kernel.histogram;

import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.alphorn.api.analysis.Observable;
import org.alphorn.api.output.Event;
import org.alphorn.kernel.variation.Variations;
import org.jspecify.annotations.Nullable;

/** The distributions of a run: the user's, which are numbered first, and the standard ones. */
public final class Histograms {
  /** What is stored: Σ w, and the sums in the bins of each histogram, by its number. */
  public record State(double weights, SortedMap<Integer, double[][]> bins) {}

  private final List<Observable> booked;

  /**
   * The user's observables sorted by name, so that stored sums fit whatever their order in the
   * card.
   */
  private final List<Observable> observables;

  private final Variations variations;
  private final @Nullable BinTotals[] totals;
  private double weights;

  public Histograms(List<Observable> observables, Variations variations) {
    booked = observables;
    this.observables = observables.stream().sorted(Comparator.comparing(Observable::name)).toList();
    this.variations = variations;
    totals = new BinTotals[observables.size() + StandardObservable.COUNT];
    IntStream.range(0, observables.size()).forEach(this::totals);
  }

  public State state() {
    SortedMap<Integer, double[][]> bins = new TreeMap<>();
    filled().forEach(number -> bins.put(number, totals(number).bins));
    return new State(weights, bins);
  }

  /** Adds stored sums. */
  public void add(State other) {
    weights += other.weights();
    other.bins().forEach((number, bins) -> totals(number).add(bins));
  }

  /**
   * Fills the histograms with the event as its process declares it, whatever resonances it lists.
   */
  public void add(Event written) {
    Event event = written.declared();
    weights += event.weight();
    for (int number = 0; number < observables.size(); number++) {
      BinTotals own = totals(number);
      observables.get(number).measure().accept(event, value -> own.add(value, event));
    }
    StandardObservable.measure(
        event, (number, value) -> totals(observables.size() + number).add(value, event));
  }

  /** Σ w over all events. */
  public double weights() {
    return weights;
  }

  /**
   * Returns the user's histograms, and the standard ones that have an entry.
   *
   * @param factor turns a weight into pb
   */
  public List<Histogram> scaled(double factor) {
    return IntStream.concat(
            booked.stream().mapToInt(observables::indexOf), filled().skip(booked.size()))
        .mapToObj(
            number -> {
              List<Histogram.Bin> bins = totals(number).scaled(factor, variations);
              return number < observables.size()
                  ? new Histogram(
                      observables.get(number).name(), observables.get(number).title(), false, bins)
                  : new Histogram(standard(number).name(), standard(number).title(), true, bins);
            })
        .toList();
  }

  private IntStream filled() {
    return IntStream.range(0, totals.length).filter(number -> totals[number] != null);
  }

  private BinTotals totals(int number) {
    BinTotals known = totals[number];
    if (known == null) {
      known =
          new BinTotals(
              number < observables.size()
                  ? observables.get(number).edges()
                  : standard(number).edges(),
              variations.count());
      totals[number] = known;
    }
    return known;
  }

  private StandardObservable standard(int number) {
    return StandardObservable.numbered(number - observables.size());
  }
}
