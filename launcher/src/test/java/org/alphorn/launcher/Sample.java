package org.alphorn.launcher;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.alphorn.api.model.Particle;
import org.alphorn.api.output.Event;

/** The cross section and the events of a card, run with the bundled plugins. */
record Sample(double crossSectionPb, double errorPb, List<Event> events) {
  static final Library ALPHORN = Library.withPlugins(Shell.ROOT.resolve("target/plugins"));

  /** Of a card's keys, as they stand between braces. */
  static Sample of(String keys) throws IOException {
    return of(ALPHORN, keys);
  }

  static Sample of(Library alphorn, String keys) throws IOException {
    List<Event> events = new ArrayList<>();
    Library.Outcome outcome = alphorn.yaml("{" + keys + "}").run(events::add);
    return new Sample(outcome.crossSectionPb(), outcome.errorPb(), events);
  }

  double share(Predicate<Event> condition) {
    return (double) events.stream().filter(condition).count() / events.size();
  }

  /** The cross section of the events that list such a particle. */
  double listing(Particle particle) {
    return crossSectionPb * share(event -> !entries(event, particle).isEmpty());
  }

  static List<Event.Entry> entries(Event event, Particle particle) {
    return event.entries().stream().filter(each -> each.particle() == particle).toList();
  }

  static List<Event.Entry> products(Event event, Event.Entry parent) {
    int index = event.entries().indexOf(parent);
    return event.entries().stream().filter(each -> each.parent() == index).toList();
  }
}
