package org.alphorn.kernel.warmup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * Channels grouped into families that share something to be trained. A channel starts a family of
 * its own once it has the trials for that, so that thousands of small ones cost neither memory nor
 * precision.
 */
public final class SharingGroups<T> {
  /** What a checkpoint holds: what each group shares, and the group of each channel. */
  public record State<T>(List<T> shared, List<Integer> groupOf) {}

  /** What each family shares. */
  final List<T> shared = new ArrayList<>();

  private final List<Integer> sizes = new ArrayList<>();
  private final int[] groupOf;

  /**
   * Groups the channels that have equal keys.
   *
   * @param start what a family shares at first, given one of its channels
   */
  SharingGroups(List<?> keys, IntFunction<T> start) {
    Map<Object, Integer> numbers = new HashMap<>();
    groupOf = new int[keys.size()];
    for (int channel = 0; channel < groupOf.length; channel++) {
      int founder = channel;
      join(
          channel,
          numbers.computeIfAbsent(keys.get(channel), key -> newGroup(start.apply(founder))));
    }
  }

  State<T> state() {
    return new State<>(List.copyOf(shared), Arrays.stream(groupOf).boxed().toList());
  }

  void restore(State<T> state) {
    shared.clear();
    sizes.clear();
    state.shared().forEach(this::newGroup);
    for (int channel = 0; channel < groupOf.length; channel++) {
      join(channel, state.groupOf().get(channel));
    }
  }

  int of(int channel) {
    return groupOf[channel];
  }

  /** Gives each channel with enough trials its own heir of what it has shared. */
  void splitOff(int[] trials, int enough, UnaryOperator<T> copy) {
    for (int channel = 0; channel < groupOf.length; channel++) {
      int group = groupOf[channel];
      if (trials[channel] >= enough && sizes.get(group) > 1) {
        sizes.set(group, sizes.get(group) - 1);
        join(channel, newGroup(copy.apply(shared.get(group))));
      }
    }
  }

  private int newGroup(T item) {
    shared.add(item);
    sizes.add(0);
    return shared.size() - 1;
  }

  private void join(int channel, int group) {
    groupOf[channel] = group;
    sizes.set(group, sizes.get(group) + 1);
  }
}
