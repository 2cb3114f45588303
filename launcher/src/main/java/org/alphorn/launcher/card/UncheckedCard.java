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
import org.alphorn.launcher.card.CardEntry.Form;
import org.alphorn.launcher.input.ProblemReport;
import org.alphorn.launcher.input.Source;
import org.alphorn.launcher.input.TextFile;

/**
 * A card while it is being checked. A key with a problem is noted and left out, so that the checks
 * go on and one report holds every problem.
 */
public final class UncheckedCard {
  private static final int MAX_MEBIBYTES = 1;

  private final String name;
  private final Path folder;
  private final ProblemReport report;
  private final Map<String, CardEntry> entries = new LinkedHashMap<>();
  private final Set<String> rejected = new HashSet<>();

  /**
   * The entries that come from a stored run and not from the user. They are dropped silently if
   * their key does not exist.
   */
  private final Set<CardEntry> filled = new HashSet<>();

  /** An empty card, under the name that reports give it. */
  public UncheckedCard(String name) {
    this(name, Path.of(""));
  }

  /** An empty card, with the folder that its relative paths may start from. */
  public UncheckedCard(String name, Path folder) {
    this.name = name;
    this.folder = folder;
    this.report = new ProblemReport(name);
  }

  public static UncheckedCard read(Path file) {
    return of(
        file.toString(), file.resolveSibling(""), TextFile.read(file, MAX_MEBIBYTES), Source::line);
  }

  /** The card in a text, whose relative paths may start from a folder. */
  public static UncheckedCard of(
      String name, Path folder, String yaml, IntFunction<Source> sourceOfLine) {
    var card = new UncheckedCard(name, folder);
    card.add("", yaml, sourceOfLine);
    return card;
  }

  /** The folder of the card's file. */
  public Path folder() {
    return folder;
  }

  /** Returns an independent copy. */
  UncheckedCard copy() {
    var copy = new UncheckedCard(name, folder);
    copy.report.addAll(report);
    copy.entries.putAll(entries);
    copy.rejected.addAll(rejected);
    copy.filled.addAll(filled);
    return copy;
  }

  /** What the user wrote for a key, unchecked. */
  public Optional<String> text(String key) {
    return Optional.ofNullable(entries.get(fold(key))).map(CardEntry::text);
  }

  /**
   * Applies {@code key=value} assignments, whose values are YAML. The last assignment to a key
   * wins.
   *
   * @param origin what reports show in place of a line
   */
  public UncheckedCard override(String origin, List<String> assignments) {
    var source = Source.named(origin);
    for (String assignment : assignments) {
      String[] sides = TextFile.tidy(assignment).split("=", 2);
      if (sides.length == 2 && !sides[0].isBlank()) {
        add(sides[0].strip(), sides[1].strip(), line -> source);
      } else {
        report.add(source, "\"%s\" is not an assignment. Write key=value.".formatted(assignment));
      }
    }
    return this;
  }

  /** Applies those of some stored assignments whose keys exist, and have no value yet. */
  public UncheckedCard fill(String origin, List<String> assignments) {
    var stored = new UncheckedCard(name).override(origin, assignments);
    report.addAll(stored.report);
    stored.entries.forEach(entries::putIfAbsent);
    filled.addAll(stored.entries.values());
    return this;
  }

  /** Rejects the entries that these keys do not allow. */
  public UncheckedCard check(Keys keys) {
    entries.values().removeIf(entry -> filled.contains(entry) && !keys.has(entry.key()));
    List.copyOf(entries.values()).forEach(entry -> check(entry, keys::problemOf));
    return this;
  }

  /**
   * Returns what a function builds from the card, unless the function or an earlier check finds a
   * problem. The function may stop at its first problem, so it is called again without the keys
   * that it has refused, until the report is complete.
   */
  public <T> T accept(Function<Card, T> builder) {
    while (true) {
      int keysBefore = entries.size();
      T product;
      try {
        product = builder.apply(card());
      } catch (BadInputException refused) {
        refused.problems().stream().filter(this::isIndependent).toList().forEach(this::reject);
        if (entries.size() == keysBefore) {
          throw report.refusal();
        }
        continue;
      }
      report.refuseIfAny();
      return product;
    }
  }

  /** Checks one setting ahead of the others, so that it can be read. */
  void checkValue(Setting<?> setting) {
    CardEntry entry = entries.get(fold(setting.key()));
    if (entry != null) {
      check(entry, given -> Keys.problemOfValue(setting, given));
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
    CardEntry entry = entries.get(fold(problem.key()));
    report.add(entry == null ? Source.NOWHERE : entry.source(), problem.message());
  }

  BadInputException refusal() {
    return report.refusal();
  }

  private void add(String key, String yaml, IntFunction<Source> sourceOfLine) {
    YamlEntries.read(key, yaml, sourceOfLine, report)
        .forEach(entry -> entries.put(fold(entry.key()), entry));
  }

  private void check(CardEntry entry, Function<CardEntry, Optional<String>> problemOf) {
    if (entry.form() == Form.REFUSED) {
      leaveOut(entry.key());
    } else {
      problemOf.apply(entry).ifPresent(problem -> reject(new Problem(entry.key(), problem)));
    }
  }

  private void leaveOut(String key) {
    if (!key.isEmpty()) {
      entries.remove(fold(key));
      rejected.add(fold(key));
    }
  }

  /** Returns false for a problem that may only come from leaving out a refused key. */
  private boolean isIndependent(Problem problem) {
    return !wasRejected(problem.key()) && problem.dependsOn().stream().noneMatch(this::wasRejected);
  }
}
