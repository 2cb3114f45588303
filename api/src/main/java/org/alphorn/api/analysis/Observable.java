package org.alphorn.api.analysis;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.alphorn.api.output.Event;

/**
 * What one histogram counts.
 *
 * @param name unique in the run, of letters, digits, {@code -} and {@code _}
 * @param title for its axis, with the unit
 * @param edges of its bins, rising
 * @param measure hands over any number of values for an event; a NaN is left out
 */
public record Observable(
    String name, String title, List<Double> edges, BiConsumer<Event, DoubleConsumer> measure) {
  public Observable {
    edges = List.copyOf(edges);
    if (!isName(name) || !areEdges(edges)) {
      throw new IllegalArgumentException(
          "The observable \"" + name + "\" needs a plain name and two or more rising edges.");
    }
  }

  /** One with a single value for each event. */
  public static Observable of(
      String name, String title, List<Double> edges, ToDoubleFunction<Event> value) {
    return new Observable(
        name, title, edges, (event, fill) -> fill.accept(value.applyAsDouble(event)));
  }

  /** The edges of equal bins. */
  public static List<Double> bins(int count, double from, double to) {
    return IntStream.rangeClosed(0, count)
        .mapToObj(edge -> from + (to - from) * edge / count)
        .toList();
  }

  public static boolean isName(String name) {
    return name.matches("[\\w-]+");
  }

  public static boolean areEdges(List<Double> edges) {
    return edges.size() > 1
        && edges.stream().allMatch(Double::isFinite)
        && IntStream.range(1, edges.size()).allMatch(i -> edges.get(i - 1) < edges.get(i));
  }
}
