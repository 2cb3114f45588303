package org.alphorn.api.card;

import java.util.List;
import java.util.stream.Collectors;

/** The user's input cannot be run. Reported without a stack trace, before any work. */
public final class BadInputException extends RuntimeException {
  /**
   * One fault.
   *
   * @param key the card key at fault, by which its line is found; empty if there is none
   * @param message whole sentences that give the cause and the cure
   * @param dependsOn other keys that the fault follows from. If one of those is itself faulty, its
   *     default has stood in for it, and this fault is not shown.
   */
  public record Problem(String key, String message, List<String> dependsOn) {
    public Problem {
      dependsOn = List.copyOf(dependsOn);
    }

    public Problem(String key, String message) {
      this(key, message, List.of());
    }
  }

  private final List<Problem> problems;
  private final boolean report;

  public BadInputException(String key, String message) {
    this(List.of(new Problem(key, message)));
  }

  /** Makes the fault of a key that follows from the values of other keys too. */
  public BadInputException(String key, String message, List<String> dependsOn) {
    this(List.of(new Problem(key, message, dependsOn)));
  }

  public BadInputException(List<Problem> problems) {
    this(problems, false);
  }

  private BadInputException(List<Problem> problems, boolean report) {
    super(problems.stream().map(Problem::message).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
    this.report = report;
  }

  /** A fault outside the card, as in a flag or a file. */
  public static BadInputException cannotStart(String causeAndCure) {
    return new BadInputException(List.of(new Problem("", "Cannot start: " + causeAndCure)), true);
  }

  /**
   * Returns whether its message is ready for the user, as that of {@link #cannotStart} is. Other
   * problems are first given their lines in the card.
   */
  public boolean isReport() {
    return report;
  }

  public List<Problem> problems() {
    return problems;
  }
}
