package org.alphorn.kernel.math;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** The choice among decay channels, in proportion to their rates. */
public final class WeightedChoice {
  private WeightedChoice() {}

  /**
   * The index of the channel on which a mark falls, with the rates laid end to end from 0. The last
   * channel takes what rounding leaves over.
   */
  public static <T> int at(double mark, List<T> channels, ToDoubleFunction<T> rate) {
    double rest = mark;
    int index = 0;
    while (index + 1 < channels.size() && rest >= rate.applyAsDouble(channels.get(index))) {
      rest -= rate.applyAsDouble(channels.get(index++));
    }
    return index;
  }
}
