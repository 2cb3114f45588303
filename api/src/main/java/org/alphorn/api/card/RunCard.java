package org.alphorn.api.card;

import java.util.List;
import java.util.Optional;

/** The checked values of a card. */
public interface RunCard {
  /** Returns the value that the user gave, if any. The setting's default is not consulted. */
  <T> Optional<T> given(Setting<T> setting);

  /**
   * Returns the names that the user gave for the {@code *} in the keys of a group, in the card's
   * order.
   */
  List<String> names(String group);

  /**
   * Returns the user's value, or else the setting's default.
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
