package org.alphorn.kernel.run;

import java.io.IOException;
import java.util.function.Consumer;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.EventWriter;
import org.alphorn.kernel.integration.Estimate;

/** Where a run's events go. */
public interface EventSink {
  /**
   * Called once, when all events are in hand; never if the sample is empty or the card asks for no
   * events. The run closes the writer.
   */
  EventWriter open(Estimate crossSection, long events) throws IOException;

  /** Returns a sink that hands each event to a consumer. */
  static EventSink of(Consumer<Event> consumer) {
    return (crossSection, events) ->
        new EventWriter() {
          @Override
          public void write(Event event) {
            consumer.accept(event);
          }

          @Override
          public void close() {}
        };
  }
}
