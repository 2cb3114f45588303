package org.alphorn.kernel.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.alphorn.api.card.BadInputException;

/** Gathers the faults of independent checks, so that the user sees them all at once. */
public final class Problems {
  private final List<BadInputException.Problem> found = new ArrayList<>();

  /**
   * Returns a step's result. If the step refuses its input, it notes the faults and returns
   * nothing.
   */
  public <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (BadInputException refusal) {
      found.addAll(refusal.problems());
      return Optional.empty();
    }
  }

  /** Attempts a step that needs the result of an earlier one, and skips it if that has failed. */
  public <S, T> Optional<T> then(Optional<S> earlier, Function<S, T> step) {
    return earlier.flatMap(value -> attempt(() -> step.apply(value)));
  }

  public void raise() {
    if (!found.isEmpty()) {
      throw new BadInputException(found.stream().distinct().toList());
    }
  }
}
