package org.alphorn.kernel.math;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Small enumerations, each in a fixed order. */
public final class Combinatorics {
  private Combinatorics() {}

  /** Every way to pick one item from each list. */
  public static <T> List<List<T>> product(List<List<T>> choices) {
    List<List<T>> picks = List.of(List.of());
    for (List<T> choice : choices) {
      picks =
          picks.stream().flatMap(pick -> choice.stream().map(item -> plus(pick, item))).toList();
    }
    return picks;
  }

  public static <T> List<List<T>> permutations(List<T> items) {
    if (items.size() < 2) {
      return List.of(items);
    }
    List<List<T>> orders = new ArrayList<>();
    for (int last = items.size() - 1; last >= 0; last--) {
      List<T> others = new ArrayList<>(items);
      T item = others.remove(last);
      permutations(others).forEach(order -> orders.add(plus(order, item)));
    }
    return orders;
  }

  /** Every way to pick so many items, with repeats and without regard to order. */
  public static <T> List<List<T>> multisets(List<T> items, int size) {
    if (size == 0) {
      return List.of(List.of());
    }
    List<List<T>> picks = new ArrayList<>();
    for (int last = 0; last < items.size(); last++) {
      T item = items.get(last);
      multisets(items.subList(0, last + 1), size - 1).forEach(pick -> picks.add(plus(pick, item)));
    }
    return picks;
  }

  private static <T> List<T> plus(List<T> items, T last) {
    return Stream.concat(items.stream(), Stream.of(last)).toList();
  }
}
