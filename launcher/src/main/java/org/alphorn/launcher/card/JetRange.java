package org.alphorn.launcher.card;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.alphorn.api.card.BadInputException;
import org.alphorn.kernel.config.Goal;
import org.alphorn.kernel.phasespace.SamplerVersion;
import org.alphorn.kernel.simd.RandomColumns;

/**
 * Expands a card with a range such as {@code jets: 0..4} into one sample for each multiplicity. The
 * samples are matched unless the card says otherwise.
 */
public final class JetRange {
  private static final Pattern RANGE = Pattern.compile("\\s*(\\d\\d?)\\s*\\.\\.\\s*(\\d\\d?)\\s*");
  private static final int HIGHEST_SAMPLE = 99;
  private static final String FOLDER = "jets-";
  private static final String SCHEME = "matching.scheme";
  private static final String MAX_JETS = "matching.maxJets";

  private JetRange() {}

  /**
   * Returns the card of each sample by the name of its folder. A card without a range is one
   * sample, whose name is empty.
   */
  public static Map<String, UncheckedCard> samples(UncheckedCard card) {
    var range = RANGE.matcher(card.text("jets").orElse(""));
    if (!range.matches()) {
      return Map.of("", card);
    }
    int min = Integer.parseInt(range.group(1));
    int max = Integer.parseInt(range.group(2));
    if (min > max) {
      card.report(
          new BadInputException.Problem(
              "jets", "jets is %d..%d. Put the smaller number first.".formatted(min, max)));
      throw card.refusal();
    }
    Map<String, UncheckedCard> samples = new LinkedHashMap<>();
    for (int jets = min; jets <= max; jets++) {
      List<String> assignments = new ArrayList<>(List.of("jets=" + jets));
      if (card.text(SCHEME).isEmpty()) {
        assignments.add(SCHEME + "=mlm");
      }
      if (card.text(MAX_JETS).isEmpty()
          && card.text(SCHEME).orElse("mlm").equalsIgnoreCase("mlm")) {
        assignments.add(MAX_JETS + "=" + max);
      }
      if (card.text(Goal.ALLOW_EMPTY.key()).isEmpty()) {
        assignments.add(Goal.ALLOW_EMPTY.key() + "=true");
      }
      samples.put(FOLDER + jets, card.copy().override("jets: " + min + ".." + max, assignments));
    }
    return samples;
  }

  /**
   * A sample's card with a seed of its own, which follows from the set's seed and its jets. The
   * first sampler gives all samples the set's seed, so its version must be in the card by now.
   */
  public static UncheckedCard seeded(String sample, UncheckedCard unchecked) {
    List.of(Goal.SEED, SamplerVersion.SETTING).forEach(unchecked::checkValue);
    if (sample.isEmpty() || unchecked.card().get(SamplerVersion.SETTING) == 1) {
      return unchecked;
    }
    long seed = unchecked.card().get(Goal.SEED);
    int jets = Integer.parseInt(sample.substring(FOLDER.length()));
    // With 53 bits the seed survives readers that hold all numbers as doubles.
    long own = RandomColumns.splitMix(seed, jets + 1) >>> 11;
    return unchecked.override("the set's seed " + seed, List.of(Goal.SEED.key() + "=" + own));
  }

  /** The folders of each sample, by its name, inside those of some runs of one card. */
  public static Map<String, List<Path>> folders(List<Path> runs) {
    Map<String, List<Path>> samples = new LinkedHashMap<>();
    for (int jets = 0; jets <= HIGHEST_SAMPLE; jets++) {
      String name = FOLDER + jets;
      if (runs.stream().anyMatch(run -> Files.isDirectory(run.resolve(name)))) {
        samples.put(name, runs.stream().map(run -> run.resolve(name)).toList());
      }
    }
    return samples.isEmpty() ? Map.of("", runs) : samples;
  }
}
