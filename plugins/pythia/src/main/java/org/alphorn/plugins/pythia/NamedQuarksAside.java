package org.alphorn.plugins.pythia;

import java.io.IOException;
import java.util.List;
import org.alphorn.api.event.Role;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.EventWriter;

/**
 * Keeps the quarks that a process names out of Pythia's matching, which wants a jet for every
 * massless quark. A massless quark that is not among the sample's jets, such as the charm quark of
 * W + c, gets a mass too small to change its energy.
 */
record NamedQuarksAside(EventWriter writer) implements EventWriter {
  /** Pythia takes less than 10⁻¹⁰ GeV for zero. */
  private static final double TOKEN_MASS = 1e-8;

  @Override
  public void write(Event event) throws IOException {
    writer.write(marked(event));
  }

  @Override
  public Batch prepare(List<Event> events) {
    return writer.prepare(events.stream().map(NamedQuarksAside::marked).toList());
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }

  private static Event marked(Event event) {
    return event.entries().stream().noneMatch(NamedQuarksAside::needsMass)
        ? event
        : new Event(
            event.weight(),
            event.scale(),
            event.alphaS(),
            event.entries().stream().map(each -> needsMass(each) ? withMass(each) : each).toList(),
            event.variations());
  }

  private static boolean needsMass(Event.Entry entry) {
    return entry.mass() == 0 && (entry.role() == Role.CHARM || entry.role() == Role.BOTTOM);
  }

  private static Event.Entry withMass(Event.Entry p) {
    return new Event.Entry(
        p.particle(),
        p.status(),
        p.role(),
        p.parent(),
        p.colour(),
        p.anticolour(),
        p.px(),
        p.py(),
        p.pz(),
        p.energy(),
        TOKEN_MASS,
        p.helicity());
  }
}
