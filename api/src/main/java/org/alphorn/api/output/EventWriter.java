package org.alphorn.api.output;

import java.io.Closeable;
import java.io.IOException;

/** Receives the events of a run in their order, on one thread, and is then closed. */
public interface EventWriter extends Closeable {
  void write(Event event) throws IOException;
}
