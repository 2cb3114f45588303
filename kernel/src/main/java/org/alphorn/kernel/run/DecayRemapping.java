package org.alphorn.kernel.run;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.alphorn.kernel.candidate.RandomStream;
import org.alphorn.kernel.candidate.WeightedEvent;
import org.alphorn.kernel.identity.ProductionKey;
import org.alphorn.kernel.integration.Replay;
import org.alphorn.kernel.math.WeightedChoice;
import org.alphorn.kernel.trial.Sampling;

/**
 * Maps stored weighted events to the channels of the card, whose decay modes may differ from those
 * that the events were generated with.
 */
final class DecayRemapping {
  private final List<ProductionKey> wanted;

  /** For each stored channel, the card's channels that it can become. */
  private final List<List<Integer>> successors;

  private final double[] factors;
  private final double largestFactor;
  private final boolean unchanged;

  DecayRemapping(List<ProductionKey> stored, List<ProductionKey> wanted) {
    this.wanted = wanted;
    unchanged = stored.equals(wanted);
    Map<String, Double> storedRates =
        stored.stream()
            .collect(Collectors.toMap(ProductionKey::key, ProductionKey::rate, Double::sum));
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
    largestFactor = Arrays.stream(factors).max().orElse(0);
  }

  /** Whether the stored channels cover all of the card's. */
  boolean isPossible() {
    return largestFactor > 0;
  }

  /** Returns the factor that turns the weights of the remapped points into pb. */
  double weightUnit() {
    return largestFactor;
  }

  /** Returns the factor by which the card's decays change the cross section of a stored channel. */
  double factor(int stored) {
    return factors[stored];
  }

  /**
   * Chooses one of the card's channels for a stored event, or none if the card does not want its
   * decay mode. The weight stays as it is if all channels change by the same factor.
   */
  Optional<Replay.StoredPoint> point(WeightedEvent event, Sampling sampling) {
    List<Integer> choices = unchanged ? List.of(event.channel()) : successors.get(event.channel());
    double level = RandomStream.FINAL_STATE.uniform(event.seed()) * rate(choices);
    int chosen = WeightedChoice.at(level, choices, choice -> wanted.get(choice).rate());
    return choices.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Replay.StoredPoint(
                event,
                sampling,
                choices.get(chosen),
                event.weight() * (factors[event.channel()] / largestFactor)));
  }

  private double rate(List<Integer> channels) {
    return channels.stream().mapToDouble(i -> wanted.get(i).rate()).sum();
  }
}
