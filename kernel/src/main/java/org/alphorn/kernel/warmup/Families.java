package org.alphorn.kernel.warmup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Encoder;

/**
 * Channels grouped into families that share something to be trained. A channel starts a family of
 * its own once it has the trials for that, so that thousands of small ones cost neither memory nor
 * precision.
 */
final class Families<T> {
  /** What each family shares. */
  final List<T> shared = new ArrayList<>();

  private final List<Integer> sizes = new ArrayList<>();
  private final int[] familyOf;

  /**
   * Groups the channels that have equal keys.
   *
   * @param start what a family shares at first, given one of its channels
   */
  Families(List<?> keys, IntFunction<T> start) {
    Map<Object, Integer> numbers = new HashMap<>();
    familyOf = new int[keys.size()];
    for (int channel = 0; channel < familyOf.length; channel++) {
      int founder = channel;
      join(channel, numbers.computeIfAbsent(keys.get(channel), key -> found(start.apply(founder))));
    }
  }

  void write(Encoder out, BiConsumer<T, Encoder> writer) {
    out.list(shared, each -> writer.accept(each, out));
    out.integers(familyOf);
  }

  void restore(Decoder in, Function<Decoder, T> reader) {
    shared.clear();
    sizes.clear();
    in.list(() -> reader.apply(in)).forEach(this::found);
    int[] families = in.integers();
    for (int channel = 0; channel < families.length; channel++) {
      join(channel, families[channel]);
    }
  }

  int of(int channel) {
    return familyOf[channel];
  }

  /** Gives each channel with enough trials its own heir of what it has shared. */
  void branch(int[] trials, int enough, UnaryOperator<T> heir) {
    for (int channel = 0; channel < familyOf.length; channel++) {
      int family = familyOf[channel];
      if (trials[channel] >= enough && sizes.get(family) > 1) {
        sizes.set(family, sizes.get(family) - 1);
        join(channel, found(heir.apply(shared.get(family))));
      }
    }
  }

  private int found(T possession) {
    shared.add(possession);
    sizes.add(0);
    return shared.size() - 1;
  }

  private void join(int channel, int family) {
    familyOf[channel] = family;
    sizes.set(family, sizes.get(family) + 1);
  }
}
