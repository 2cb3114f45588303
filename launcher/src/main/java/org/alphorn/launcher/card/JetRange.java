package org.alphorn.launcher.card;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.alphorn.api.card.BadInputException;
import org.alphorn.kernel.lanes.RandomColumns;
import org.alphorn.kernel.phasespace.SamplerVersion;
import org.alphorn.kernel.setup.Goal;

/**
 * {@code jets: 0..4}: one card for a whole set of multiplicities, matched unless it says otherwise.
 */
public final class JetRange {
  private static final Pattern RANGE = Pattern.compile("\\s*(\\d\\d?)\\s*\\.\\.\\s*(\\d\\d?)\\s*");
  private static final int MOST_JETS = 99;
  private static final String FOLDER = "jets-";
  private static final String SCHEME = "matching.scheme";
  private static final String MAX_JETS = "matching.maxJets";

  private JetRange() {}

  /**
   * The card of each sample by the name of its folder; that is empty for a card without a range.
   */
  public static Map<String, Draft> samples(Draft draft) {
    var range = RANGE.matcher(draft.text("jets").orElse(""));
    if (!range.matches()) {
      return Map.of("", draft);
    }
    int least = Integer.parseInt(range.group(1));
    int most = Integer.parseInt(range.group(2));
    if (least > most) {
      draft.report(
          new BadInputException.Problem(
              "jets", "jets is %d..%d. Put the smaller number first.".formatted(least, most)));
      throw draft.refusal();
    }
    Map<String, Draft> samples = new LinkedHashMap<>();
    for (int jets = least; jets <= most; jets++) {
      List<String> assignments = new ArrayList<>(List.of("jets=" + jets));
      if (draft.text(SCHEME).isEmpty()) {
        assignments.add(SCHEME + "=mlm");
      }
      if (draft.text(MAX_JETS).isEmpty()
          && draft.text(SCHEME).orElse("mlm").equalsIgnoreCase("mlm")) {
        assignments.add(MAX_JETS + "=" + most);
      }
      if (draft.text(Goal.ALLOW_EMPTY.key()).isEmpty()) {
        assignments.add(Goal.ALLOW_EMPTY.key() + "=true");
      }
      samples.put(
          FOLDER + jets, draft.copy().override("jets: " + least + ".." + most, assignments));
    }
    return samples;
  }

  /**
   * A sample's card with a seed of its own, which follows from the set's seed and its jets. The
   * first sampler gives all samples the set's seed, so its version must be in the card by now.
   */
  public static Draft seeded(String sample, Draft draft) {
    List.of(Goal.SEED, SamplerVersion.SETTING).forEach(draft::checkValue);
    if (sample.isEmpty() || draft.card().get(SamplerVersion.SETTING) == 1) {
      return draft;
    }
    long seed = draft.card().get(Goal.SEED);
    int jets = Integer.parseInt(sample.substring(FOLDER.length()));
    // With 53 bits the seed survives readers that hold all numbers as doubles.
    long own = RandomColumns.splitMix(seed, jets + 1) >>> 11;
    return draft.override("the set's seed " + seed, List.of(Goal.SEED.key() + "=" + own));
  }

  /** The folders of each sample, by its name, inside those of some runs of one card. */
  public static Map<String, List<Path>> folders(List<Path> runs) {
    Map<String, List<Path>> samples = new LinkedHashMap<>();
    for (int jets = 0; jets <= MOST_JETS; jets++) {
      String name = FOLDER + jets;
      if (runs.stream().anyMatch(run -> Files.isDirectory(run.resolve(name)))) {
        samples.put(name, runs.stream().map(run -> run.resolve(name)).toList());
      }
    }
    return samples.isEmpty() ? Map.of("", runs) : samples;
  }
}
