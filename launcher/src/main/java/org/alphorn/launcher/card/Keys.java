package org.alphorn.launcher.card;

import static org.alphorn.launcher.input.Spelling.fold;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.Setting;
import org.alphorn.launcher.card.CardEntry.Form;
import org.alphorn.launcher.input.Spelling;

/** The keys that a card may use, and the messages for what is wrong with an entry. */
public final class Keys {
  private final String owner;
  private final Map<String, Setting<?>> settings = new LinkedHashMap<>();
  private final Function<String, Optional<String>> usedElsewhere;
  private final boolean complete;

  /** Makes the keys of a command or process, whose name is the subject of "has no setting". */
  public Keys(String owner, List<Setting<?>> settings) {
    this(owner, settings, key -> Optional.empty(), true);
  }

  /**
   * Makes the keys of a card that chooses only some of the installed plugins.
   *
   * @param usedElsewhere cause and cure for a key of a plugin that is not chosen
   * @param complete false if the process is unknown; only evident misspellings are then refused
   */
  Keys(
      String owner,
      List<Setting<?>> settings,
      Function<String, Optional<String>> usedElsewhere,
      boolean complete) {
    this.owner = owner;
    this.usedElsewhere = usedElsewhere;
    this.complete = complete;
    settings.forEach(setting -> this.settings.putIfAbsent(fold(setting.key()), setting));
  }

  /** Each setting once, though several plugins may declare it. */
  public Collection<Setting<?>> settings() {
    return List.copyOf(settings.values());
  }

  boolean has(String key) {
    return settings.containsKey(fold(key));
  }

  Optional<String> problemOf(CardEntry entry) {
    String key = entry.key();
    Setting<?> setting = settings.get(fold(key));
    if (setting != null) {
      return problemOfValue(setting, entry);
    }
    List<String> members = membersOf(key + ".");
    if (!members.isEmpty()) {
      return entry.form() == Form.EMPTY_MAPPING
          ? Optional.empty()
          : Optional.of(
              "%s %s, but is a group of settings. Remove it, or put one of these under it: %s."
                  .formatted(
                      key,
                      entry.form() == Form.NOTHING ? "is empty" : "is given a value",
                      String.join(", ", members)));
    }
    return settings.values().stream()
        .filter(outer -> fold(key).startsWith(fold(outer.key()) + "."))
        .filter(outer -> membersOf(outer.key() + ".").isEmpty())
        .findFirst()
        .map(Keys::notAMapping)
        .or(() -> problemOfUnknown(key));
  }

  private Optional<String> problemOfUnknown(String key) {
    Optional<String> elsewhere = usedElsewhere.apply(key);
    Optional<String> advice =
        complete
            ? elsewhere.or(() -> suggestion(key)).or(() -> Optional.of(neighbours(key)))
            : suggestion(key).filter(unused -> elsewhere.isEmpty());
    return advice.map(cure -> "%s has no setting \"%s\". %s".formatted(owner, key, cure));
  }

  private Optional<String> suggestion(String key) {
    if (key.contains(":")) {
      return Optional.of("Put a space after the colon.");
    }
    return Spelling.nearest(key, settings.keySet())
        .map(settings::get)
        .map(
            meant ->
                "Did you mean \"%s\" (%s%s)?"
                    .formatted(
                        meant.key(),
                        meant.description(),
                        meant.defaultValue().map(it -> "; default " + Card.spell(it)).orElse("")));
  }

  /** Lists the innermost known group that a key lies in. */
  private String neighbours(String key) {
    String group = key.substring(0, key.lastIndexOf('.') + 1);
    while (!group.isEmpty() && membersOf(group).isEmpty()) {
      group = group.substring(0, group.lastIndexOf('.', group.length() - 2) + 1);
    }
    return "Remove it, or use one of: %s."
        .formatted(String.join(", ", membersOf(group).stream().map(group::concat).toList()));
  }

  /** The names that can follow a prefix, up to their next dot. */
  private List<String> membersOf(String prefix) {
    return settings.values().stream()
        .map(Setting::key)
        .filter(key -> key.regionMatches(true, 0, prefix, 0, prefix.length()))
        .map(key -> key.substring(prefix.length()).replaceFirst("\\..*", ""))
        .distinct()
        .toList();
  }

  static Optional<String> problemOfValue(Setting<?> setting, CardEntry entry) {
    if (entry.form() == Form.NOTHING) {
      return Optional.of(
          "%s has no value. Remove it, or give %s.".formatted(setting.key(), setting.expected()));
    }
    if (entry.form() == Form.EMPTY_MAPPING) {
      return Optional.of(notAMapping(setting));
    }
    try {
      setting.parse(entry.items());
      return Optional.empty();
    } catch (BadInputException refused) {
      return Optional.of(refused.getMessage() + commaAdvice(setting, entry));
    }
  }

  private static String commaAdvice(Setting<?> setting, CardEntry entry) {
    List<String> parts = List.of(entry.text().split(" *, *", -1));
    if (entry.form() == Form.SCALAR && setting.type().reader().apply(parts).isPresent()) {
      return " Put a list in brackets: " + parts + ".";
    }
    return entry.items().stream().anyMatch(item -> item.matches(".*\\d,\\d.*"))
        ? " A number has no comma: write a decimal point, as in 0.7, and thousands as in 10000."
        : "";
  }

  private static String notAMapping(Setting<?> setting) {
    return "%s is given a mapping, but takes a value. Write %s after its colon."
        .formatted(setting.key(), setting.expected());
  }
}
