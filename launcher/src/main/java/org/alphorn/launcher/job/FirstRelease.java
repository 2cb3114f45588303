package org.alphorn.launcher.job;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The card values that bring back release 0.1.0, wherever a default has changed since. */
final class FirstRelease {
  /** Stands in the settings as the source of such a value. */
  static final String SOURCE = "release 0.1.0";

  private static final String MAX_MASS = "cuts.lepton.maxMass";

  private FirstRelease() {}

  /** Those that a run of that release with these values had by default. */
  static Map<String, String> defaultsFor(Map<String, String> stored) {
    Map<String, String> values = new TreeMap<>();
    values.put("samplerVersion", "1");
    values.put("model.higgsDecays", "tree-level");
    values.put("model.leptonThreshold", "false");
    if (List.of("zjet", "zqq").contains(valueOf("process", stored))
        && !valueOf("decays.z", stored).equals("neutrinos")) {
      values.put(MAX_MASS, "200");
    }
    return values;
  }

  private static String valueOf(String key, Map<String, String> values) {
    return values.getOrDefault(key, "").toLowerCase(Locale.ROOT);
  }
}
