package org.alphorn.kernel.identity;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.alphorn.api.card.BadInputException;
import org.alphorn.kernel.phasespace.SamplerVersion;

/**
 * What the weights of a run depend on, by which a stored file is matched to a card and its plugins.
 * Values and probes decide. Versions only name the likely cause of a difference.
 *
 * @param values the values in force, by card key
 * @param versions of Alphorn and of the plugins that the weights depend on, by name
 * @param inherited those of the values that stand in for the defaults of release 0.1.0
 * @param assumed the values that files are taken to have for keys that they lack; only the present
 *     run has these, and they are not stored
 */
public record RunIdentity(
    Map<String, String> values,
    Map<String, String> versions,
    Probes probes,
    Map<String, String> inherited,
    Assumed assumed) {
  /** Alphorn's own name among the versions. */
  public static final String ALPHORN = "alphorn";

  /** Stands for the value of a key that has none. */
  public static final String UNSET = "not set";

  /**
   * The values that a file is taken to have for keys that it does not name.
   *
   * @param defaults for every key that counts, where a * stands for any name
   * @param inFirstRelease the defaults that were different in release 0.1.0
   */
  public record Assumed(Map<String, String> defaults, Map<String, String> inFirstRelease) {
    public static final Assumed NOTHING = new Assumed(Map.of(), Map.of());

    private boolean knows(String key) {
      return defaults.containsKey(key)
          || defaults.containsKey(key.replaceFirst("\\.[^.]*(\\.[^.]*)$", ".*$1"));
    }
  }

  /** Returns an identity that is known by its values alone, as in the files of release 0.1.0. */
  public static RunIdentity of(Map<String, String> values) {
    return new RunIdentity(values, Map.of(), Probes.NONE, Map.of(), Assumed.NOTHING);
  }

  /** Whether this identity comes from release 0.1.0, which did not name its sampler. */
  public boolean isOfFirstRelease() {
    return !values.containsKey(SamplerVersion.SETTING.key());
  }

  /** Returns this identity with these versions unless it has its own. */
  public RunIdentity orVersions(Map<String, String> others) {
    return versions.isEmpty() ? new RunIdentity(values, others, probes, inherited, assumed) : this;
  }

  public RunIdentity with(Map<String, String> otherValues) {
    return new RunIdentity(otherValues, versions, probes, inherited, assumed);
  }

  public RunIdentity with(Probes others) {
    return new RunIdentity(values, versions, others, inherited, assumed);
  }

  /** Refuses a file, in these words and with what differs, unless it is of the same physics. */
  public void require(RunIdentity stored, Path file, String causeAndCure) {
    requireValues(stored, key -> true, file, causeAndCure);
    requireProbes(stored, file);
  }

  /** Refuses a file whose probes differ. */
  public void requireProbes(RunIdentity stored, Path file) {
    Optional<String> difference = probes.differenceFrom(stored.probes);
    if (difference.isPresent()) {
      throw refusal(
          file,
          "was made with plugins that give other physics for this card. Use those, or start anew."
              + "\n  At fixed probe points, %s differ.".formatted(difference.get())
              + describeChangedPlugins(stored));
    }
  }

  /** Refuses a file, in these words and with the keys, if any of those that count differ. */
  public void requireValues(
      RunIdentity stored, Predicate<String> counts, Path file, String causeAndCure) {
    var lines = new StringBuilder();
    differences(stored).forEach((key, line) -> lines.append(counts.test(key) ? "\n  " + line : ""));
    if (!lines.isEmpty()) {
      throw refusal(file, causeAndCure + lines);
    }
  }

  /** Whether the stored run has the same values. */
  public boolean hasValuesOf(RunIdentity stored) {
    return differences(stored).isEmpty();
  }

  /** Lines for a refusal, with the plugins that can have changed the physics of one card. */
  public String describeChangedPlugins(RunIdentity stored) {
    List<String> lines = new ArrayList<>(changedVersions(stored, name -> true));
    List<String> plugins =
        versions.keySet().stream().filter(name -> !name.equals(ALPHORN)).sorted().toList();
    if (changedPlugins(stored).isEmpty() && !plugins.isEmpty()) {
      lines.add("The card uses these plugins: " + String.join(", ", plugins));
    }
    return String.join("", lines.stream().map(line -> "\n  " + line + ".").toList());
  }

  /** Whether the probes have been compared, and no plugin has another version. */
  public boolean isKnownToMatch(RunIdentity stored) {
    return probes.pointsSharedWith(stored.probes) > 0 && changedPlugins(stored).isEmpty();
  }

  /** A warning for a file that has been accepted, if it was made with other plugin versions. */
  public Optional<String> versionWarning(RunIdentity stored, Path file) {
    List<String> changes = changedPlugins(stored);
    if (changes.isEmpty()) {
      return Optional.empty();
    }
    long points = probes.pointsSharedWith(stored.probes);
    return Optional.of(
        "%s was made with other plugin versions: %s. %s If the physics has changed, start anew."
            .formatted(
                file,
                String.join("; ", changes),
                points > 0
                    ? "They agree at %d probe points, but can differ elsewhere.".formatted(points)
                    : "It has no probe points to compare them at."));
  }

  private static BadInputException refusal(Path file, String causeAndCure) {
    return BadInputException.cannotStart(file + " " + causeAndCure);
  }

  private List<String> changedPlugins(RunIdentity stored) {
    return changedVersions(stored, name -> !name.equals(ALPHORN));
  }

  private List<String> changedVersions(RunIdentity stored, Predicate<String> counts) {
    List<String> changes = new ArrayList<>();
    new TreeMap<>(versions)
        .forEach(
            (name, here) -> {
              String there = stored.versions.getOrDefault(name, here);
              if (counts.test(name) && !there.equals(here)) {
                changes.add("%s has version %s there, but %s here".formatted(name, there, here));
              }
            });
    return changes;
  }

  /** A sentence for each key that differs. A stored key that no longer counts is passed over. */
  private Map<String, String> differences(RunIdentity stored) {
    var keys = new TreeSet<>(values.keySet());
    stored.values.keySet().stream().filter(assumed::knows).forEach(keys::add);
    Map<String, String> before = new TreeMap<>(assumed.defaults);
    if (stored.isOfFirstRelease()) {
      before.putAll(assumed.inFirstRelease);
    }
    before.putAll(stored.values);
    Map<String, String> differences = new LinkedHashMap<>();
    for (String key : keys) {
      String there = before.getOrDefault(key, UNSET);
      String here = values.getOrDefault(key, UNSET);
      if (!there.equalsIgnoreCase(here)) {
        differences.put(key, "%s is %s there, but %s here.".formatted(key, there, here));
      }
    }
    return differences;
  }
}
