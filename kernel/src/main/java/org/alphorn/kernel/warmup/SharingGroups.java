package org.alphorn.kernel.warmup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * Groups of channels that share a grid or a network. A channel gets a group of its own once it has
 * the trials for that, so that thousands of small channels cost neither memory nor precision.
 */
public final class SharingGroups<T> {
  /** What a checkpoint holds: what each group shares, and the group of each channel. */
  public record State<T>(List<T> shared, List<Integer> groupOf) {}

  /** What each group shares. */
  final List<T> shared = new ArrayList<>();

  private final List<Integer> groupSizes = new ArrayList<>();
  private final int[] groupOf;

  /**
   * Groups the channels that have equal keys.
   *
   * @param start what a group shares at first, given one of its channels
   */
  SharingGroups(List<?> keys, IntFunction<T> start) {
    Map<Object, Integer> numbers = new HashMap<>();
    groupOf = new int[keys.size()];
    for (int channel = 0; channel < groupOf.length; channel++) {
      int firstChannel = channel;
      join(
          channel,
          numbers.computeIfAbsent(keys.get(channel), key -> newGroup(start.apply(firstChannel))));
    }
  }

  State<T> state() {
    return new State<>(List.copyOf(shared), Arrays.stream(groupOf).boxed().toList());
  }

  void restore(State<T> state) {
    shared.clear();
    groupSizes.clear();
    state.shared().forEach(this::newGroup);
    for (int channel = 0; channel < groupOf.length; channel++) {
      join(channel, state.groupOf().get(channel));
    }
  }

  int of(int channel) {
    return groupOf[channel];
  }

  /**
   * Gives each channel with enough trials a group of its own, with a copy of what it has shared.
   */
  void splitOff(int[] trials, int minTrials, UnaryOperator<T> copy) {
    for (int channel = 0; channel < groupOf.length; channel++) {
      int group = groupOf[channel];
      if (trials[channel] >= minTrials && groupSizes.get(group) > 1) {
        groupSizes.set(group, groupSizes.get(group) - 1);
        join(channel, newGroup(copy.apply(shared.get(group))));
      }
    }
  }

  private int newGroup(T item) {
    shared.add(item);
    groupSizes.add(0);
    return shared.size() - 1;
  }

  private void join(int channel, int group) {
    groupOf[channel] = group;
    groupSizes.set(group, groupSizes.get(group) + 1);
  }
}
