package org.alphorn.api.analysis;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.alphorn.api.output.Event;

/**
 * The quantity and the bins of one histogram.
 *
 * @param name unique in the run, and made of letters, digits, {@code -} and {@code _}
 * @param title the label of the axis, with the unit
 * @param edges the edges of the bins, in rising order
 * @param measure passes any number of values for an event to the consumer; a NaN is left out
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

  /** Returns an observable that has exactly one value for each event. */
  public static Observable of(
      String name, String title, List<Double> edges, ToDoubleFunction<Event> value) {
    return new Observable(
        name, title, edges, (event, fill) -> fill.accept(value.applyAsDouble(event)));
  }

  /** Returns the {@code count + 1} edges of equal bins. */
  public static List<Double> bins(int count, double from, double to) {
    return IntStream.rangeClosed(0, count)
        .mapToObj(edge -> from + (to - from) * edge / count)
        .toList();
  }

  /** Returns whether a text is allowed as the name of an observable. */
  public static boolean isName(String name) {
    return name.matches("[\\w-]+");
  }

  /** Returns whether a list has two or more edges, all finite and strictly rising. */
  public static boolean areEdges(List<Double> edges) {
    return edges.size() > 1
        && edges.stream().allMatch(Double::isFinite)
        && IntStream.range(1, edges.size()).allMatch(i -> edges.get(i - 1) < edges.get(i));
  }
}
