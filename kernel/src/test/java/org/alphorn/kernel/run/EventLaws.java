package org.alphorn.kernel.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.Event.Entry;
import org.alphorn.api.output.Event.Status;

/** What holds in every event of every process. */
final class EventLaws {
  private static final List<ToDoubleFunction<Entry>> CONSERVED =
      List.of(
          Entry::energy,
          Entry::px,
          Entry::py,
          Entry::pz,
          entry -> entry.particle().chargeInThirds());

  private EventLaws() {}

  static void check(Event event) {
    List<Entry> entries = event.entries();
    List<Entry> incoming = entries.subList(0, 2);
    assertTrue(incoming.stream().allMatch(entry -> entry.status() == Status.INCOMING));
    assertTrue(entries.get(0).pz() > 0 && entries.get(1).pz() < 0, event::toString);
    checkVertex(incoming, products(event, Event.NO_PARENT), event);
    for (int index = 0; index < entries.size(); index++) {
      Entry entry = entries.get(index);
      assertTrue(entry.parent() < index, event::toString);
      assertEquals(entry.particle().hasColour(), entry.colour() > 0, event::toString);
      assertEquals(entry.particle().hasAnticolour(), entry.anticolour() > 0, event::toString);
      if (entry.particle().isColoured()) {
        assertNotEquals(entry.colour(), entry.anticolour(), event::toString);
      }
      double momentum = Math.hypot(Kinematics.pt(entry), entry.pz());
      assertEquals(Math.hypot(momentum, entry.mass()), entry.energy(), 1e-9 * entry.energy());
      if (entry.status() == Status.RESONANCE) {
        checkVertex(List.of(entry), products(event, index), event);
      }
    }
    checkVertex(incoming, Kinematics.outgoing(event), event);
  }

  private static List<Entry> products(Event event, int parent) {
    return event.entries().stream()
        .filter(entry -> entry.status() != Status.INCOMING && entry.parent() == parent)
        .toList();
  }

  private static void checkVertex(List<Entry> before, List<Entry> after, Event event) {
    double energy = before.stream().mapToDouble(Entry::energy).sum();
    for (ToDoubleFunction<Entry> quantity : CONSERVED) {
      assertEquals(
          before.stream().mapToDouble(quantity).sum(),
          after.stream().mapToDouble(quantity).sum(),
          1e-10 * energy,
          event::toString);
    }
    List<Integer> starts = tags(before, after);
    assertEquals(starts, tags(after, before), event::toString);
    assertEquals(starts.size(), starts.stream().distinct().count(), event::toString);
  }

  private static List<Integer> tags(List<Entry> coloured, List<Entry> anticoloured) {
    List<Integer> tags = new ArrayList<>();
    coloured.forEach(entry -> tags.add(entry.colour()));
    anticoloured.forEach(entry -> tags.add(entry.anticolour()));
    tags.removeIf(tag -> tag == 0);
    Collections.sort(tags);
    return tags;
  }
}
