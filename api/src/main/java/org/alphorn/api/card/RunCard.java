package org.alphorn.api.card;

import java.util.List;
import java.util.Optional;

/** The checked values of a card. */
public interface RunCard {
  /** The value that the user gave, if any. */
  <T> Optional<T> given(Setting<T> setting);

  /** The names that the user gave for the {@code *} in the keys of a group, in the card's order. */
  List<String> names(String group);

  /**
   * The user's value, or else the default.
   *
   * @throws BadInputException if there is neither
   */
  default <T> T get(Setting<T> setting) {
    return given(setting)
        .or(setting::defaultValue)
        .orElseThrow(
            () ->
                new BadInputException(
                    setting.key(),
                    "%s is missing. Add it: %s.".formatted(setting.key(), setting.expected())));
  }
}
