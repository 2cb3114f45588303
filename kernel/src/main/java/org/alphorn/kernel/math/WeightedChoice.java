package org.alphorn.kernel.math;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Chooses among alternatives, such as decay channels, in proportion to their rates. */
public final class WeightedChoice {
  private WeightedChoice() {}

  /**
   * Returns the index of the alternative at which the running sum of the rates passes a level. The
   * last one takes what rounding leaves over.
   */
  public static <T> int at(double level, List<T> alternatives, ToDoubleFunction<T> rate) {
    double rest = level;
    int index = 0;
    while (index + 1 < alternatives.size() && rest >= rate.applyAsDouble(alternatives.get(index))) {
      rest -= rate.applyAsDouble(alternatives.get(index++));
    }
    return index;
  }
}
