package org.alphorn.api.output;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** Receives the events of a run in their order, on one thread, and is then closed. */
public interface EventWriter extends Closeable {
  /** Some events that are ready to be written. */
  interface Batch {
    /** Has the effect of {@link EventWriter#write} for each event, and is called in its place. */
    void write() throws IOException;
  }

  void write(Event event) throws IOException;

  /**
   * Prepares some events for writing. A run passes all its events through this method. Unlike the
   * other methods it is called on several threads at once and in any order, so a writer can
   * override it to format on all cores. The batches are then written in order, on one thread.
   */
  default Batch prepare(List<Event> events) {
    return () -> {
      for (Event event : events) {
        write(event);
      }
    };
  }
}
