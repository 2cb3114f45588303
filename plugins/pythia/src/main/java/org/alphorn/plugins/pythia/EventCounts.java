package org.alphorn.plugins.pythia;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What has become of the events that Pythia has read.
 *
 * @param lost the events that Pythia could not complete, which say nothing about the veto
 * @param variations the sum of the kept weights for each variation; empty until an event is kept
 */
record EventCounts(Sums kept, Sums vetoed, long lost, List<Double> variations) {
  static final EventCounts NONE =
      new EventCounts(new Sums(0, 0, 0), new Sums(0, 0, 0), 0, List.of());

  /** Some events, with the sum of their weights and that of the squares. */
  record Sums(long count, double sum, double squares) {
    Sums plus(Sums other) {
      return new Sums(count + other.count, sum + other.sum, squares + other.squares);
    }

    private static Sums of(String[] words, int first) {
      return new Sums(
          Long.parseLong(words[first]),
          Double.parseDouble(words[first + 1]),
          Double.parseDouble(words[first + 2]));
    }
  }

  /** Returns the counts in a line of the main program's output, if it has any. */
  static Optional<EventCounts> in(String line) {
    if (!line.startsWith("Tally: kept ")) {
      return Optional.empty();
    }
    String[] words = line.split(" ", -1);
    return Optional.of(
        new EventCounts(
            Sums.of(words, 2),
            Sums.of(words, 6),
            Long.parseLong(words[10]),
            Stream.of(words).skip(11).map(Double::valueOf).toList()));
  }

  EventCounts plus(EventCounts other) {
    return new EventCounts(
        kept.plus(other.kept),
        vetoed.plus(other.vetoed),
        lost + other.lost,
        IntStream.range(0, Math.max(variations.size(), other.variations.size()))
            .mapToObj(i -> variation(i) + other.variation(i))
            .toList());
  }

  long read() {
    return kept.count + vetoed.count + lost;
  }

  /** The part of the cross section that passes the veto. */
  double share() {
    return kept.sum / (kept.sum + vetoed.sum);
  }

  /** The binomial error for weighted events. Where all are vetoed, it is that of one more event. */
  double shareError() {
    if (kept.count == 0) {
      return vetoed.squares / (vetoed.sum * vetoed.sum);
    }
    double share = share();
    return Math.sqrt(kept.squares * (1 - share) * (1 - share) + vetoed.squares * share * share)
        / (kept.sum + vetoed.sum);
  }

  private double variation(int index) {
    return variations.isEmpty() ? 0 : variations.get(index);
  }
}
