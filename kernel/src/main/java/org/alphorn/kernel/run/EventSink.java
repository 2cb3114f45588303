package org.alphorn.kernel.run;

import java.io.IOException;
import org.alphorn.api.output.EventWriter;

/** Where a run's events go. */
public interface EventSink {
  /** Called once, when all events are in hand. The run closes the writer. */
  EventWriter open(Sample sample) throws IOException;
}
