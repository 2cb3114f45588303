package org.alphorn.plugins.alpgen;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.ValueType;

/** An ALPGEN v2 card, read as ALPGEN reads it, except that every problem is reported. */
final class InputCard {
  private static final int HEADER_LINES = 5;

  final AlpgenProcess process;

  private final List<Line> lines = new ArrayList<>();
  private final Map<Key, Line> given = new EnumMap<>(Key.class);
  private final Set<Key> used = EnumSet.noneOf(Key.class);
  private final SortedMap<Integer, Set<String>> remarks = new TreeMap<>();
  private final SortedMap<Integer, Set<String>> problems = new TreeMap<>();

  private record Line(int number, List<String> words) {
    String word(int place) {
      return place < words.size() ? words.get(place) : "";
    }
  }

  InputCard(AlpgenProcess process, String text) {
    this.process = process;
    List<String> all = text.lines().toList();
    for (int i = 0; i < all.size(); i++) {
      List<String> words =
          Stream.of(all.get(i).replaceAll("[!#].*|['\"]", "").split("[\\s,]+", -1))
              .filter(word -> !word.isEmpty())
              .toList();
      if (!words.isEmpty() && !words.get(0).startsWith("*")) {
        lines.add(new Line(i + 1, words));
      }
    }
    requireHeader();
    lines.stream()
        .skip(HEADER_LINES)
        .takeWhile(line -> !line.word(0).startsWith("eoi"))
        .forEach(this::take);
  }

  /** A word of the first five lines, counted from 0. */
  String headerWord(int line) {
    return lines.get(line).word(0);
  }

  double headerNumber(int line, int place) {
    return number(lines.get(line), place).orElse(0);
  }

  void remarkOnHeader(int line, String message) {
    note(remarks, lines.get(line).number(), message);
  }

  boolean gives(Key key) {
    return given.containsKey(key);
  }

  /** The card's value, or else ALPGEN's default. */
  double get(Key key) {
    used.add(key);
    Line line = given.get(key);
    return line == null ? key.byDefault : number(line, 1).orElse(key.byDefault);
  }

  long whole(Key key) {
    return (long) get(key);
  }

  String text(Key key) {
    used.add(key);
    Line line = given.get(key);
    String word = line == null ? "" : line.word(1);
    if (isUnfilled(word)) {
      reportProblem(key, unfilled(word));
    }
    return word;
  }

  /** Returns Alphorn's name for a number of this key, and notes a problem if there is none. */
  String name(Key key, long number, Numbering numbering) {
    return numbering
        .name(number)
        .orElseGet(
            () -> {
              reportProblem(
                  key,
                  "%s has %d, but ALPGEN takes %d to %d there. Correct it."
                      .formatted(key, number, numbering.first(), numbering.last()));
              return "";
            });
  }

  String name(Key key, Numbering numbering) {
    return name(key, whole(key), numbering);
  }

  void remark(Key key, String message) {
    note(remarks, lineOf(key), message);
  }

  void reportProblem(Key key, String message) {
    note(problems, lineOf(key), message);
  }

  /**
   * Ends the reading, and gives the remarks in the order of their lines.
   *
   * @throws BadInputException if there were problems
   */
  List<String> finish() {
    for (Key key : given.keySet()) {
      if (!used.contains(key)) {
        remark(key, key + " has no effect with the rest of this card, and is left out.");
      }
    }
    refuseIfProblems();
    return listed(remarks);
  }

  private void requireHeader() {
    if (lines.isEmpty() || !lines.get(0).word(0).matches("[012]")) {
      throw new BadInputException(
          "",
          "An ALPGEN card starts with a line that holds its mode: 0, 1 or 2. This one does not. Is it the right file?");
    } else if (lines.size() < HEADER_LINES
        || lines.subList(2, HEADER_LINES).stream()
            .anyMatch(line -> line.word(0).matches("[a-zA-Z].*"))) {
      throw new BadInputException(
          "",
          lines.get(0).word(0).equals("2")
              ? "This card is for mode 2 and takes its physics from the run before it. Import that run's card."
              : "The first five lines must hold the mode, the label, the grid choice, the warm-up's events and iterations, and the events. Add what is missing.");
    }
    if (lines.get(1).words().size() > 2
        && lines.get(1).words().stream().allMatch(word -> word.matches("[-\\d.]+"))) {
      throw new BadInputException(
          "",
          "Line 2 should hold the label, but is a row of numbers, as in a file of events. Is it the right file?");
    } else if (isUnfilled(headerWord(1))) {
      note(problems, lines.get(1).number(), unfilled(headerWord(1)));
    }
  }

  private void take(Line line) {
    String word = line.word(0);
    Optional<Key> key = Key.typed(word);
    if (key.isEmpty()) {
      if (!word.equals("print")) {
        boolean miscased = Key.typed(word.toLowerCase(Locale.ROOT)).isPresent();
        note(
            remarks,
            line.number(),
            word
                + " is not a key of ALPGEN v2"
                + (miscased ? ", whose keys are in lower case" : "")
                + ". It is left out.");
      }
    } else if (!key.get().belongsTo(process)) {
      note(
          remarks,
          line.number(),
          "%s is not a key of %s. It is left out, as by ALPGEN."
              .formatted(key.get(), process.title));
    } else {
      given.put(key.get(), line);
      if (key.get() != Key.LHAPDFST) {
        number(line, 1);
      }
    }
  }

  /** Parses a number. Fortran may write an exponent with d, or with its sign alone. */
  private OptionalDouble number(Line line, int place) {
    String word = line.word(place);
    Optional<Double> value =
        ValueType.number()
            .reader()
            .apply(List.of(word.replaceFirst("(?<=[\\d.])(?=[-+]\\d)", "e")));
    if (value.isEmpty()) {
      note(
          problems,
          line.number(),
          isUnfilled(word)
              ? unfilled(word)
              : word.isEmpty()
                  ? "A number is missing after " + line.word(0) + ". Add it."
                  : "\"" + word + "\" is not a number. Write one, such as 20, 0.7 or 1d3.");
    }
    return value.stream().mapToDouble(each -> each).findFirst();
  }

  private int lineOf(Key key) {
    return Optional.ofNullable(given.get(key)).map(Line::number).orElse(Integer.MAX_VALUE);
  }

  private void refuseIfProblems() {
    if (!problems.isEmpty()) {
      throw new BadInputException(
          listed(problems).stream()
              .map(problem -> new BadInputException.Problem("", problem))
              .toList());
    }
  }

  private static boolean isUnfilled(String word) {
    return word.contains("$");
  }

  private static String unfilled(String word) {
    return word + " is a template's field. Fill it in first.";
  }

  private static void note(Map<Integer, Set<String>> notes, int line, String message) {
    notes
        .computeIfAbsent(line, each -> new LinkedHashSet<>())
        .add(line == Integer.MAX_VALUE ? message : "line " + line + ": " + message);
  }

  private static List<String> listed(Map<Integer, Set<String>> notes) {
    return notes.values().stream().flatMap(Set::stream).toList();
  }
}
