package org.alphorn.kernel.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.alphorn.api.card.BadInputException;
import org.alphorn.kernel.identity.RunIdentity;
import org.alphorn.kernel.integration.Estimate;

/**
 * Compares the cross sections of a farm's parts. That shows changed physics where the probe points
 * miss it.
 */
final class PartComparison {
  /**
   * The distances between parts, in standard errors, that give a warning and a refusal. A short
   * part that has missed the large weights underrates its error, so parts of one run lie further
   * apart than a normal distribution would have them.
   */
  private static final double SUSPICIOUS = 6;

  private static final double IMPOSSIBLE = 10;

  private record PartEstimate(Path folder, RunIdentity identity, Estimate estimate) {}

  private final RunIdentity present;
  private final List<PartEstimate> parts = new ArrayList<>();

  PartComparison(RunIdentity present) {
    this.present = present;
  }

  void add(Path folder, RunIdentity identity, Estimate estimate) {
    parts.add(new PartEstimate(folder, identity, estimate));
  }

  /**
   * Returns the warnings about the parts.
   *
   * @throws BadInputException if two are far apart, and not known to be of the same physics
   */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    parts.stream()
        .flatMap(part -> present.versionWarning(part.identity, part.folder).stream())
        .findFirst()
        .ifPresent(warnings::add);
    disagreement().ifPresent(warnings::add);
    return warnings;
  }

  private Optional<String> disagreement() {
    PartEstimate median =
        parts.stream()
            .sorted(Comparator.comparingDouble(part -> part.estimate.value()))
            .toList()
            .get(parts.size() / 2);
    PartEstimate furthest =
        parts.stream().max(Comparator.comparingDouble(part -> pull(part, median))).orElseThrow();
    double pull = pull(furthest, median);
    String comparison =
        String.format(
            Locale.ROOT,
            "%s has %.4g pb and %s has %.4g pb, which is %.0f standard errors apart.",
            furthest.folder,
            furthest.estimate.value(),
            median.folder,
            median.estimate.value(),
            pull);
    if (pull > IMPOSSIBLE
        && !(present.isKnownToMatch(furthest.identity)
            && present.isKnownToMatch(median.identity))) {
      PartEstimate odd =
          present.versionWarning(median.identity, median.folder).isPresent() ? median : furthest;
      throw BadInputException.cannotStart(
          "the parts are not of the same physics. "
              + comparison
              + " Make them again, all with the same plugins."
              + present.describeChangedPlugins(odd.identity));
    }
    return pull > SUSPICIOUS
        ? Optional.of(
            comparison
                + " Either their plugins differ, or their errors and the merged one are too small."
                + " Make them again with the same plugins and a longer warm-up.")
        : Optional.empty();
  }

  private static double pull(PartEstimate a, PartEstimate b) {
    double error = StrictMath.hypot(a.estimate.error(), b.estimate.error());
    return error > 0 ? Math.abs(a.estimate.value() - b.estimate.value()) / error : 0;
  }
}
