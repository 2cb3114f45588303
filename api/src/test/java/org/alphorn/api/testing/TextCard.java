package org.alphorn.api.testing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;

/** A card made of {@code key=value} words; commas separate the items of a list. */
public record TextCard(Map<String, String> values) implements RunCard {
  public static TextCard of(String words) {
    return new TextCard(Map.of()).with(words);
  }

  public TextCard with(String words) {
    var more = new LinkedHashMap<>(values);
    for (String word : words.split("\\s+", -1)) {
      if (!word.isEmpty()) {
        more.put(word.substring(0, word.indexOf('=')), word.substring(word.indexOf('=') + 1));
      }
    }
    return new TextCard(more);
  }

  @Override
  public <T> Optional<T> given(Setting<T> setting) {
    return Optional.ofNullable(values.get(setting.key()))
        .map(text -> setting.parse(List.of(text.split(",", -1))));
  }

  @Override
  public List<String> names(String group) {
    return values.keySet().stream()
        .filter(key -> key.startsWith(group + "."))
        .map(key -> key.substring(group.length() + 1).replaceFirst("\\..*", ""))
        .distinct()
        .toList();
  }
}
