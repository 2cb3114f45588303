package org.alphorn.launcher.input;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import org.alphorn.api.card.BadInputException;

/** Collects what is wrong with one input, so that all of it is reported at once. */
public final class ProblemReport {
  private static final int MAX_SHOWN = 50;

  private record LocatedProblem(Source source, String message) {
    @Override
    public String toString() {
      return source.equals(Source.NOWHERE) ? message : source.label() + ": " + message;
    }
  }

  private final String inputName;
  private final Set<LocatedProblem> problems = new LinkedHashSet<>();

  public ProblemReport(String inputName) {
    this.inputName = inputName;
  }

  public void add(Source source, String causeAndCure) {
    problems.add(new LocatedProblem(source, causeAndCure));
  }

  public void addAll(ProblemReport other) {
    problems.addAll(other.problems);
  }

  public void refuseIfAny() {
    if (!problems.isEmpty()) {
      throw refusal();
    }
  }

  /** An exception whose message is the whole report. */
  public BadInputException refusal() {
    int count = problems.size();
    var report = new StringBuilder(inputName + " has " + count);
    report.append(count == 1 ? " problem." : " problems.");
    problems.stream()
        .sorted(Comparator.comparingInt(problem -> problem.source().rank()))
        .limit(MAX_SHOWN)
        .forEach(problem -> report.append("\n  ").append(problem));
    if (count > MAX_SHOWN) {
      report.append("\n  and ").append(count - MAX_SHOWN).append(" more.");
    }
    return BadInputException.cannotStart(report.toString());
  }
}
