package org.alphorn.api.card;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One key of a card. Parsing, checking and help all follow from this declaration.
 *
 * @param key a dotted path, such as {@code cuts.jet.minPt}; one inner part may be {@code *}, for
 *     names that the user chooses
 * @param description what the key means, with its unit, and without a full stop
 * @param defaultValue empty if leaving the key out has a meaning of its own
 */
public record Setting<T>(
    String key, String description, ValueType<T> type, Optional<T> defaultValue) {

  /** Declares a key without a default. */
  public static <T> Setting<T> of(String key, String description, ValueType<T> type) {
    return new Setting<>(key, description, type, Optional.empty());
  }

  /** Joins several lists of settings into one. */
  @SafeVarargs
  public static List<Setting<?>> all(List<Setting<?>>... groups) {
    List<Setting<?>> all = new ArrayList<>();
    for (List<Setting<?>> group : groups) {
      all.addAll(group);
    }
    return List.copyOf(all);
  }

  /** Returns a copy of this setting with a default value. */
  public Setting<T> byDefault(T value) {
    return new Setting<>(key, description, type, Optional.of(value));
  }

  /** Returns a copy of this setting with one of {@link RunCard#names} in place of its {@code *}. */
  public Setting<T> named(String name) {
    return new Setting<>(key.replace("*", name), description, type, defaultValue);
  }

  /** Describes the accepted values, in words that can follow "must be". */
  public String expected() {
    return type.expected();
  }

  /**
   * Parses a scalar (one item) or a list.
   *
   * @throws BadInputException if the items are not an accepted value
   */
  public T parse(List<String> items) {
    String shown = items.size() == 1 ? '"' + items.get(0) + '"' : items.toString();
    return type.reader()
        .apply(items)
        .orElseThrow(
            () ->
                new BadInputException(
                    key, "%s is %s, but must be %s.".formatted(key, shown, expected())));
  }
}
