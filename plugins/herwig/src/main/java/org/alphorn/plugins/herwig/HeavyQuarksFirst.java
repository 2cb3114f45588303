package org.alphorn.plugins.herwig;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.alphorn.api.event.Role;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.EventWriter;

/** Herwig 7's matching takes a b quark for heavy only if it is one of the first two outgoing. */
record HeavyQuarksFirst(EventWriter writer) implements EventWriter {
  @Override
  public void write(Event event) throws IOException {
    writer.write(reordered(event));
  }

  @Override
  public Batch prepare(List<Event> events) {
    return writer.prepare(events.stream().map(HeavyQuarksFirst::reordered).toList());
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }

  private static Event reordered(Event event) {
    List<Event.Entry> entries = event.entries();
    List<Integer> order =
        IntStream.range(0, entries.size())
            .boxed()
            .sorted(
                Comparator.comparingInt(
                    i -> i < 2 ? 0 : entries.get(i).role() == Role.BOTTOM ? 1 : 2))
            .toList();
    return new Event(
        event.weight(),
        event.scale(),
        event.alphaS(),
        order.stream()
            .map(entries::get)
            .map(
                p ->
                    new Event.Entry(
                        p.particle(),
                        p.status(),
                        p.role(),
                        p.parent() == Event.NO_PARENT ? p.parent() : order.indexOf(p.parent()),
                        p.colour(),
                        p.anticolour(),
                        p.px(),
                        p.py(),
                        p.pz(),
                        p.energy(),
                        p.mass(),
                        p.helicity()))
            .toList(),
        event.variations());
  }
}
