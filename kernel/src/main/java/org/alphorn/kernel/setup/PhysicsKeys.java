package org.alphorn.kernel.setup;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Encoder;
import org.alphorn.kernel.store.Format;

/**
 * The values of all card keys that the weights depend on, by which a stored file is matched to a
 * card.
 */
public record PhysicsKeys(Map<String, String> values) {
  private static final String UNSET = "not set";

  public static PhysicsKeys read(Decoder in) {
    return new PhysicsKeys(
        in.list(() -> Map.entry(in.text(), in.text())).stream()
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
  }

  public void write(Encoder out) {
    out.list(
        new TreeMap<>(values).entrySet(),
        setting -> {
          out.text(setting.getKey());
          out.text(setting.getValue());
        });
  }

  /** Refuses a file, in these words and with the keys, if any of those that count differ. */
  public void require(
      PhysicsKeys stored, Predicate<String> counts, Path file, String causeAndCure) {
    var keys = new TreeSet<>(stored.values.keySet());
    keys.addAll(values.keySet());
    var differences = new StringBuilder();
    for (String key : keys) {
      String there = stored.values.getOrDefault(key, UNSET);
      String here = values.getOrDefault(key, UNSET);
      if (counts.test(key) && !there.equalsIgnoreCase(here)) {
        differences.append("\n  %s is %s there, but %s here.".formatted(key, there, here));
      }
    }
    if (!differences.isEmpty()) {
      throw Format.refusal(file, causeAndCure + differences);
    }
  }
}
