package org.alphorn.launcher.card;

import static org.alphorn.launcher.input.Spelling.fold;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.launcher.input.ProblemReport;
import org.alphorn.launcher.input.Source;

/** The checked values of a card, which remember where they were written. */
public final class Card implements RunCard {
  /** A setting in force, as a card would spell it. */
  public record Resolved(String key, String value, String source) {}

  private final String name;
  private final Map<String, CardEntry> entries;

  Card(String name, Map<String, CardEntry> entriesByFoldedKey) {
    this.name = name;
    this.entries = new LinkedHashMap<>(entriesByFoldedKey);
  }

  @Override
  public <T> Optional<T> given(Setting<T> setting) {
    return entry(setting.key()).map(entry -> setting.parse(entry.items()));
  }

  @Override
  public List<String> names(String group) {
    Map<String, String> names = new LinkedHashMap<>();
    entries.values().stream()
        .map(CardEntry::key)
        .filter(key -> fold(key).startsWith(fold(group) + "."))
        .map(key -> key.substring(group.length() + 1).replaceFirst("\\..*", ""))
        .forEach(name -> names.putIfAbsent(fold(name), name));
    return List.copyOf(names.values());
  }

  /**
   * Returns the settings, and after each one with a * in its key a copy for every name that this
   * card has there.
   */
  public List<Setting<?>> expanded(List<Setting<?>> settings) {
    List<Setting<?>> all = new ArrayList<>();
    for (Setting<?> setting : settings) {
      all.add(setting);
      int star = setting.key().indexOf(".*.");
      if (star > 0) {
        names(setting.key().substring(0, star)).forEach(name -> all.add(setting.named(name)));
      }
    }
    return all;
  }

  /**
   * Returns the value and the source of each setting that has a value.
   *
   * @param derived defaults that the settings cannot state themselves, by key
   */
  public List<Resolved> resolve(Collection<Setting<?>> settings, Map<String, String> derived) {
    List<Resolved> resolved = new ArrayList<>();
    for (Setting<?> setting : settings) {
      String key = setting.key();
      entry(key)
          .map(
              entry ->
                  new Resolved(key, spell(setting.parse(entry.items())), entry.source().label()))
          .or(
              () ->
                  Optional.ofNullable(derived.get(key))
                      .or(() -> setting.defaultValue().map(Card::spell))
                      .map(value -> new Resolved(key, value, "default")))
          .ifPresent(resolved::add);
    }
    return resolved;
  }

  /** Returns the settings' values by key, in one spelling however the card spells them. */
  public Map<String, String> canonical(
      Collection<Setting<?>> settings, Map<String, String> derived) {
    Map<String, String> values = new TreeMap<>();
    for (Setting<?> setting : settings) {
      given(setting)
          .map(Card::spell)
          .or(() -> Optional.ofNullable(derived.get(setting.key())).map(Card::respell))
          .or(() -> setting.defaultValue().map(Card::spell))
          .ifPresent(value -> values.put(setting.key(), value));
    }
    return values;
  }

  /**
   * Returns the value that each key would have if the card did not give it, or the stand-in where
   * that is unknown.
   */
  public Map<String, String> defaults(
      Collection<Setting<?>> settings, Map<String, String> derived, String standIn) {
    Map<String, String> values = new TreeMap<>();
    for (Setting<?> setting : settings) {
      // For a key that the card gives, the derived value is the given one, and so not its default.
      Optional<String> value =
          entry(setting.key()).isPresent()
              ? setting.defaultValue().map(Card::spell)
              : Optional.ofNullable(canonical(List.of(setting), derived).get(setting.key()));
      values.put(setting.key(), value.orElse(standIn));
    }
    return values;
  }

  /** What the user gave for these settings, as assignments that an {@link UncheckedCard} takes. */
  public List<String> assignments(Collection<Setting<?>> settings) {
    return settings.stream()
        .flatMap(setting -> entry(setting.key()).stream())
        .map(entry -> assignment(entry.key(), entry.items()))
        .toList();
  }

  /**
   * Returns an assignment with every item quoted, so that YAML leaves it as it is. The value is
   * always a list, since a list of one counts as its item.
   */
  public static String assignment(String key, List<String> items) {
    return key + "=" + items.stream().map(item -> "'" + item.replace("'", "''") + "'").toList();
  }

  /**
   * Returns a report, with the card's line numbers, of problems that show only once a run has
   * begun.
   */
  public BadInputException locate(BadInputException refused) {
    var report = new ProblemReport(name);
    refused.problems().forEach(problem -> report.add(sourceOf(problem.key()), problem.message()));
    return report.refusal();
  }

  /** Whether any value has a source of this name. */
  public boolean hasSource(String label) {
    return entries.values().stream().anyMatch(entry -> entry.source().label().equals(label));
  }

  private Source sourceOf(String key) {
    return entry(key).map(CardEntry::source).orElse(Source.NOWHERE);
  }

  /** A default value as a card would give it. */
  public static String spell(Object value) {
    if (value instanceof Enum<?> constant) {
      return ValueType.nameOf(constant);
    } else if (value instanceof List<?> list) {
      return list.stream().map(Card::spell).toList().toString();
    } else if (value instanceof Double number && Double.isFinite(number)) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
    return value.toString();
  }

  /** Returns the text of a value, with a number spelt as {@link #canonical} spells it. */
  public static String respell(String text) {
    return text.matches("-?\\d+\\.\\d+(E-?\\d+)?") ? spell(Double.valueOf(text)) : text;
  }

  private Optional<CardEntry> entry(String key) {
    return Optional.ofNullable(entries.get(fold(key)));
  }
}
