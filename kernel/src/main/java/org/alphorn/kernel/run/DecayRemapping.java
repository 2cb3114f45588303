package org.alphorn.kernel.run;
import org.alphorn.kernel.identity.ProductionKey;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.alphorn.kernel.math.WeightedChoice;
import org.alphorn.kernel.trial.Sampling;
import org.alphorn.kernel.candidate.RandomStream;
import org.alphorn.kernel.integration.Replay;
import org.alphorn.kernel.candidate.WeightedEvent;

/**
 * Carries stored events over to the channels of a card with other decay modes, or with the same.
 */
final class DecayRemapping {
  private final List<ProductionKey> wanted;

  /** For each stored channel, the card's channels that it can become. */
  private final List<List<Integer>> successors;

  private final double[] factors;
  private final double largest;
  private final boolean unchanged;

  DecayRemapping(List<ProductionKey> stored, List<ProductionKey> wanted) {
    this.wanted = wanted;
    unchanged = stored.equals(wanted);
    Map<String, Double> storedRates =
        stored.stream().collect(Collectors.toMap(ProductionKey::key, ProductionKey::rate, Double::sum));
    Map<String, List<Integer>> byKey =
        IntStream.range(0, wanted.size())
            .boxed()
            .collect(Collectors.groupingBy(i -> wanted.get(i).key()));
    boolean covered = storedRates.keySet().containsAll(byKey.keySet());
    successors = stored.stream().map(each -> byKey.getOrDefault(each.key(), List.of())).toList();
    factors =
        IntStream.range(0, stored.size())
            .mapToDouble(
                i ->
                    !covered
                        ? 0
                        : unchanged
                            ? 1
                            : rate(successors.get(i))
                                / storedRates.getOrDefault(stored.get(i).key(), 0.0))
            .toArray();
    largest = Arrays.stream(factors).max().orElse(0);
  }

  /** Whether the stored channels cover all of the card's. */
  boolean isPossible() {
    return largest > 0;
  }

  /** What the weights of its points are short of being in pb. */
  double weightUnit() {
    return largest;
  }

  /** On the cross section of a stored channel. */
  double factor(int stored) {
    return factors[stored];
  }

  /**
   * The weights keep their size where all channels change alike. Empty for a mode that is not
   * wanted.
   */
  Optional<Replay.StoredPoint> point(WeightedEvent event, Sampling sampling) {
    List<Integer> choices = unchanged ? List.of(event.channel()) : successors.get(event.channel());
    double mark = RandomStream.FINAL_STATE.uniform(event.seed()) * rate(choices);
    int chosen = WeightedChoice.at(mark, choices, choice -> wanted.get(choice).rate());
    return choices.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Replay.StoredPoint(
                event,
                sampling,
                choices.get(chosen),
                event.weight() * (factors[event.channel()] / largest)));
  }

  private double rate(List<Integer> channels) {
    return channels.stream().mapToDouble(i -> wanted.get(i).rate()).sum();
  }
}
