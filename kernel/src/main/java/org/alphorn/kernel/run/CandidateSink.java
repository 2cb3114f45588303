package org.alphorn.kernel.run;

import java.io.IOException;
import java.util.Optional;
import org.alphorn.kernel.integration.UnitResult;
import org.alphorn.kernel.store.Checkpoint;

/** What a main run does with the candidates of its work units, besides summing their weights. */
interface CandidateSink {
  /** Keeps nothing, for a run that only integrates. */
  CandidateSink NONE = new CandidateSink() {};

  /** Takes the candidates of the next unit. */
  default void add(UnitResult unit) throws IOException {}

  /** Returns how many unweighted events all units so far would give. */
  default long eventsInHand() {
    return 0;
  }

  /** Returns how many weighted events it has stored. */
  default long weightedEvents() {
    return 0;
  }

  /** Puts all that it keeps on the disk, and returns what a checkpoint must note of that. */
  default Optional<Checkpoint.Kept> sync() throws IOException {
    return Optional.empty();
  }
}
