package org.alphorn.kernel.run;

import static org.alphorn.api.card.ValueType.text;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;

/** Keeps or drops subprocess classes by the names in the summary, where * stands for any text. */
final class ClassFilter {
  private static final Setting<List<String>> KEEP =
      Setting.of("subprocesses.keep", "The only subprocess classes to keep", text().list());
  private static final Setting<List<String>> DROP =
      Setting.of("subprocesses.drop", "Subprocess classes to leave out", text().list());

  private final RunCard card;
  private final Set<String> offered = new TreeSet<>();

  ClassFilter(RunCard card) {
    this.card = card;
  }

  static List<Setting<?>> settings() {
    return List.of(KEEP, DROP);
  }

  boolean keeps(String name) {
    offered.add(name);
    return wanted(name);
  }

  /** Refuses a pattern that has matched nothing, and a choice that has left nothing. */
  void check() {
    for (var setting : List.of(KEEP, DROP)) {
      for (String pattern : card.given(setting).orElse(List.of())) {
        if (offered.stream().noneMatch(name -> matches(pattern, name))) {
          throw new BadInputException(
              setting.key(),
              "%s has \"%s\", which matches no class. The classes are: %s."
                  .formatted(setting.key(), pattern, String.join("; ", offered)));
        }
      }
    }
    if (!offered.isEmpty() && offered.stream().noneMatch(this::wanted)) {
      throw new BadInputException(
          (card.given(DROP).isPresent() ? DROP : KEEP).key(),
          "No subprocess class is left. Keep more, or drop fewer.");
    }
  }

  private boolean wanted(String name) {
    return card.given(KEEP).map(patterns -> anyMatches(patterns, name)).orElse(true)
        && !anyMatches(card.given(DROP).orElse(List.of()), name);
  }

  private static boolean anyMatches(List<String> patterns, String name) {
    return patterns.stream().anyMatch(pattern -> matches(pattern, name));
  }

  /** Spaces and letter case do not count. */
  private static boolean matches(String pattern, String name) {
    String regex =
        Arrays.stream(pattern.replace(" ", "").split("\\*+", -1))
            .map(Pattern::quote)
            .collect(Collectors.joining(".*", "(?i)", ""));
    return name.replace(" ", "").matches(regex);
  }
}
