package org.alphorn.kernel.config;

import static org.alphorn.api.card.ValueType.text;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.process.Subprocess;
import org.alphorn.kernel.subprocess.FinalState;
import org.alphorn.kernel.subprocess.SubprocessNames;

/** Keeps or drops subprocesses by the names of their classes or flavours, where * is any text. */
public final class ClassFilter {
  private static final Setting<List<String>> KEEP =
      Setting.of("subprocesses.keep", "The only subprocesses to keep", text().list());
  private static final Setting<List<String>> DROP =
      Setting.of("subprocesses.drop", "Subprocesses to leave out", text().list());

  private final RunCard card;
  private final Set<String> classes = new TreeSet<>();
  private final Set<String> matched = new HashSet<>();
  private boolean hasKept;

  public ClassFilter(RunCard card) {
    this.card = card;
  }

  public static List<Setting<?>> settings() {
    return List.of(KEEP, DROP);
  }

  public boolean keeps(FinalState finalState, Subprocess subprocess) {
    String name = SubprocessNames.ofClass(finalState, subprocess);
    List<String> names = List.of(name, SubprocessNames.ofFlavours(finalState, subprocess));
    classes.add(name);
    boolean dropped = anyMatches(DROP, names);
    boolean kept = (anyMatches(KEEP, names) || card.given(KEEP).isEmpty()) && !dropped;
    hasKept |= kept;
    return kept;
  }

  /** Refuses a pattern that has matched nothing, and a choice that has left nothing. */
  public void check() {
    for (var setting : List.of(KEEP, DROP)) {
      for (String pattern : card.given(setting).orElse(List.of())) {
        if (!matched.contains(pattern)) {
          throw new BadInputException(
              setting.key(),
              "%s has \"%s\", which matches no subprocess. The classes are: %s."
                  .formatted(setting.key(), pattern, String.join("; ", classes)));
        }
      }
    }
    if (!classes.isEmpty() && !hasKept) {
      throw new BadInputException(
          (card.given(DROP).isPresent() ? DROP : KEEP).key(),
          "No subprocess class is left. Keep more, or drop fewer.");
    }
  }

  private boolean anyMatches(Setting<List<String>> setting, List<String> names) {
    List<String> found =
        card.given(setting).orElse(List.of()).stream()
            .filter(pattern -> names.stream().anyMatch(name -> matches(pattern, name)))
            .toList();
    matched.addAll(found);
    return !found.isEmpty();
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
