package org.alphorn.launcher.card;

import static org.alphorn.launcher.input.Spelling.fold;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.BadInputException.Problem;
import org.alphorn.api.card.Setting;
import org.alphorn.launcher.card.Entry.Shape;
import org.alphorn.launcher.input.Faults;
import org.alphorn.launcher.input.Source;
import org.alphorn.launcher.input.TextFile;

/**
 * A card while it is being checked. A faulty key is noted and left out, so that the checks go on
 * and one report holds every problem.
 */
public final class Draft {
  private static final int MOST_MEBIBYTES = 1;

  private final String name;
  private final Path folder;
  private final Faults faults;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Set<String> rejected = new HashSet<>();

  /** The entries that no user has written, and that lapse if their key does not exist. */
  private final Set<Entry> filled = new HashSet<>();

  /** An empty card, under the name that reports give it. */
  public Draft(String name) {
    this(name, Path.of(""));
  }

  /** The same, with the folder that its relative paths may start from. */
  public Draft(String name, Path folder) {
    this.name = name;
    this.folder = folder;
    this.faults = new Faults(name);
  }

  public static Draft read(Path file) {
    return of(
        file.toString(),
        file.resolveSibling(""),
        TextFile.read(file, MOST_MEBIBYTES),
        Source::line);
  }

  /** The card in a text, whose relative paths may start from a folder. */
  public static Draft of(String name, Path folder, String yaml, IntFunction<Source> sourceOfLine) {
    var draft = new Draft(name, folder);
    draft.add("", yaml, sourceOfLine);
    return draft;
  }

  /** Where the card lies. */
  public Path folder() {
    return folder;
  }

  /** One that can be changed by itself. */
  Draft copy() {
    var copy = new Draft(name, folder);
    copy.faults.addAll(faults);
    copy.entries.putAll(entries);
    copy.rejected.addAll(rejected);
    copy.filled.addAll(filled);
    return copy;
  }

  /** What the user wrote for a key, unchecked. */
  public Optional<String> text(String key) {
    return Optional.ofNullable(entries.get(fold(key))).map(Entry::text);
  }

  /**
   * Applies {@code key=value} assignments, whose values are YAML. The last word on a key holds.
   *
   * @param origin what reports show in place of a line
   */
  public Draft override(String origin, List<String> assignments) {
    var source = Source.named(origin);
    for (String assignment : assignments) {
      String[] sides = TextFile.tidy(assignment).split("=", 2);
      if (sides.length == 2 && !sides[0].isBlank()) {
        add(sides[0].strip(), sides[1].strip(), line -> source);
      } else {
        faults.add(source, "\"%s\" is not an assignment. Write key=value.".formatted(assignment));
      }
    }
    return this;
  }

  /** Applies those of some stored assignments whose keys exist, and have no value yet. */
  public Draft fill(String origin, List<String> assignments) {
    var stored = new Draft(name).override(origin, assignments);
    faults.addAll(stored.faults);
    stored.entries.forEach(entries::putIfAbsent);
    filled.addAll(stored.entries.values());
    return this;
  }

  /** Rejects the entries that these keys do not allow. */
  public Draft check(Keys keys) {
    entries.values().removeIf(entry -> filled.contains(entry) && !keys.has(entry.key()));
    List.copyOf(entries.values()).forEach(entry -> check(entry, keys::faultOf));
    return this;
  }

  /**
   * What a consumer makes of the card, if neither it nor an earlier check finds a fault. It may
   * stop at its first problem, so it is tried again without the keys that it has refused.
   */
  public <T> T accept(Function<Card, T> consumer) {
    while (true) {
      int keysBefore = entries.size();
      T product;
      try {
        product = consumer.apply(card());
      } catch (BadInputException refused) {
        refused.problems().stream().filter(this::isNews).toList().forEach(this::reject);
        if (entries.size() == keysBefore) {
          throw faults.refusal();
        }
        continue;
      }
      faults.refuseIfAny();
      return product;
    }
  }

  /** Checks one setting ahead of the others, so that it can be read. */
  void checkValue(Setting<?> setting) {
    Entry entry = entries.get(fold(setting.key()));
    if (entry != null) {
      check(entry, given -> Keys.faultOfValue(setting, given));
    }
  }

  /** The card as it stands, whose values may be unchecked. */
  public Card card() {
    return new Card(name, entries);
  }

  /** True if this key, or one written under it, has been left out. */
  boolean wasRejected(String key) {
    return rejected.stream().anyMatch(each -> (each + ".").startsWith(fold(key) + "."));
  }

  private void reject(Problem problem) {
    report(problem);
    leaveOut(problem.key());
  }

  void report(Problem problem) {
    Entry entry = entries.get(fold(problem.key()));
    faults.add(entry == null ? Source.NOWHERE : entry.source(), problem.message());
  }

  BadInputException refusal() {
    return faults.refusal();
  }

  private void add(String key, String yaml, IntFunction<Source> sourceOfLine) {
    YamlEntries.read(key, yaml, sourceOfLine, faults)
        .forEach(entry -> entries.put(fold(entry.key()), entry));
  }

  private void check(Entry entry, Function<Entry, Optional<String>> faultOf) {
    if (entry.shape() == Shape.REFUSED) {
      leaveOut(entry.key());
    } else {
      faultOf.apply(entry).ifPresent(fault -> reject(new Problem(entry.key(), fault)));
    }
  }

  private void leaveOut(String key) {
    if (!key.isEmpty()) {
      entries.remove(fold(key));
      rejected.add(fold(key));
    }
  }

  /**
   * False for a problem that may come from leaving a key out: it is about that key or cites it.
   * Keys without a dot, such as {@code jets}, are also plain words, and do not count as cited.
   */
  private boolean isNews(Problem problem) {
    String message = fold(problem.message());
    return !wasRejected(problem.key())
        && rejected.stream().noneMatch(key -> key.contains(".") && message.contains(key));
  }
}
