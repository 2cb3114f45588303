package org.alphorn.api.card;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Thrown when the user's input cannot be run. It is reported without a stack trace, and the program
 * exits with status 2.
 */
public final class BadInputException extends RuntimeException {
  /**
   * One problem with the input.
   *
   * @param key the card key with the problem, by which its line is found; empty if there is none
   * @param message whole sentences that give the cause and the cure
   * @param dependsOn other keys that the problem follows from. If one of those was itself refused,
   *     its default has been used in its place, and this problem is not shown.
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

  /** Reports a problem with one card key, in whole sentences that give the cause and the cure. */
  public BadInputException(String key, String message) {
    this(List.of(new Problem(key, message)));
  }

  /** Reports a problem with one key that also follows from the values of other keys. */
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

  /** Returns the exception for a problem outside the card, such as one in a flag or a file. */
  public static BadInputException cannotStart(String causeAndCure) {
    return new BadInputException(List.of(new Problem("", "Cannot start: " + causeAndCure)), true);
  }

  /**
   * Returns whether the message is ready for the user, as that of {@link #cannotStart} is. Other
   * problems are first given their lines in the card.
   */
  public boolean isReport() {
    return report;
  }

  public List<Problem> problems() {
    return problems;
  }
}
