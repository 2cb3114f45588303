package org.alphorn.api.output;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.alphorn.api.Plugin;
import org.alphorn.api.card.RunCard;

/** Writes events for a shower program or any other reader; listed in the card's {@code outputs}. */
public interface ShowerInterface extends Plugin {
  /**
   * Refuses, before any work, a run that this output cannot hold.
   *
   * @throws org.alphorn.api.card.BadInputException with the cause and the cure
   */
  default void check(RunSetup run, RunCard card) {}

  /** Returns warnings, in whole sentences, about this output of a run that it accepts. */
  default List<String> warnings(RunSetup run, RunCard card) {
    return List.of();
  }

  /** The program that {@code alphorn shower} can run on this output's files, if there is one. */
  default Optional<Shower> shower() {
    return Optional.empty();
  }

  /** Starts an output. The cross section and the number of events are already final. */
  EventWriter open(RunInfo run, RunCard card, OutputFolder folder) throws IOException;
}
