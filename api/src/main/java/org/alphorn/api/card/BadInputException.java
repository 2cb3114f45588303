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
   */
  public record Problem(String key, String message) {}

  private final List<Problem> problems;

  public BadInputException(String key, String message) {
    this(List.of(new Problem(key, message)));
  }

  public BadInputException(List<Problem> problems) {
    super(problems.stream().map(Problem::message).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  /** A fault outside the card, as in a flag or a file. */
  public static BadInputException cannotStart(String causeAndCure) {
    return new BadInputException("", "Cannot start: " + causeAndCure);
  }

  public List<Problem> problems() {
    return problems;
  }
}
