package org.alphorn.api.card;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One key of a card. This declaration is all that parsing, checking and help know of it.
 *
 * @param key dotted path, such as {@code cuts.jet.minPt}; one inner part may be {@code *}, for
 *     names that the user chooses
 * @param description what it means, with its unit, without a full stop
 * @param defaultValue empty if leaving the key out means something of its own
 */
public record Setting<T>(
    String key, String description, ValueType<T> type, Optional<T> defaultValue) {

  public static <T> Setting<T> of(String key, String description, ValueType<T> type) {
    return new Setting<>(key, description, type, Optional.empty());
  }

  /** Several groups of keys as one list. */
  @SafeVarargs
  public static List<Setting<?>> all(List<Setting<?>>... groups) {
    List<Setting<?>> all = new ArrayList<>();
    for (List<Setting<?>> group : groups) {
      all.addAll(group);
    }
    return List.copyOf(all);
  }

  public Setting<T> byDefault(T value) {
    return new Setting<>(key, description, type, Optional.of(value));
  }

  /** This key with one of {@link RunCard#names} in place of its {@code *}. */
  public Setting<T> named(String name) {
    return new Setting<>(key.replace("*", name), description, type, defaultValue);
  }

  /** What is accepted, as it would follow "must be". */
  public String expected() {
    return type.expected();
  }

  /**
   * The value of a scalar (one item) or of a list.
   *
   * @throws BadInputException if it is not acceptable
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
