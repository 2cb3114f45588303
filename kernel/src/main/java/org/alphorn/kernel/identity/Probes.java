package org.alphorn.kernel.identity;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Sums over a few thousand fixed trial points, which differ between two runs if their physics does.
 * Sums are known by name, and only those that both runs have are compared.
 */
public record Probes(Map<String, Double> sums) {
  public static final Probes NONE = new Probes(Map.of());

  /** A sum over the decay tables, which needs no points. */
  public static final String DECAYS = "decays";

  /** The count of the points. It is not compared. */
  public static final String POINTS = "points";

  /** A sum that tells which points lie within the cuts. */
  public static final String CUTS = "cuts";

  public static final String SCALES = "scales";
  static final String WEIGHTS = "weights";
  static final String POST_DECAY_WEIGHT = "lateFactors";

  /**
   * The relative tolerance: far above rounding, and far below the contribution of a single point.
   */
  private static final double TOLERANCE = 1e-9;

  /** What a difference in each sum shows, if those before it agree. */
  private static final List<Map.Entry<String, String>> MEANINGS =
      List.of(
          Map.entry(DECAYS, "the decay channels or their branching ratios"),
          Map.entry(CUTS, "the cuts or the phase space"),
          Map.entry(SCALES, "the scales or the phase space"),
          Map.entry(WEIGHTS, "the weights"),
          Map.entry(POST_DECAY_WEIGHT, "the cuts on decay products or the matching's weights"));

  /** Describes what differs, if anything does. */
  public Optional<String> differenceFrom(Probes other) {
    return MEANINGS.stream()
        .filter(meaning -> differ(sums.get(meaning.getKey()), other.sums.get(meaning.getKey())))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** Returns at how many points these probes can be compared with others. */
  public long pointsSharedWith(Probes other) {
    return (long) Math.min(sums.getOrDefault(POINTS, 0.0), other.sums.getOrDefault(POINTS, 0.0));
  }

  private static boolean differ(@Nullable Double here, @Nullable Double there) {
    return here != null
        && there != null
        && !here.equals(there)
        && !(Math.abs(here - there) <= TOLERANCE * Math.abs(there));
  }
}
