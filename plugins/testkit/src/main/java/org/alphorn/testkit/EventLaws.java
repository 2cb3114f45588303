package org.alphorn.testkit;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.alphorn.api.model.Particle;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.Event.Entry;
import org.alphorn.api.output.Event.Status;
import org.alphorn.kernel.math.Momentum;

/**
 * Checks what must hold in every event of every process. A violation is an {@link AssertionError}.
 */
final class EventLaws {
  private static final Map<String, ToDoubleFunction<Entry>> CONSERVED =
      Map.of(
          "energy",
          Entry::energy,
          "px",
          Entry::px,
          "py",
          Entry::py,
          "pz",
          Entry::pz,
          "charge",
          entry -> entry.particle().chargeInThirds());

  private final Event event;

  private EventLaws(Event event) {
    this.event = event;
  }

  static void check(Event event) {
    new EventLaws(event).check();
  }

  private void check() {
    List<Entry> entries = event.entries();
    List<Entry> incoming = entries.subList(0, 2);
    require(
        those(entry -> entry.status() == Status.INCOMING).equals(incoming)
            && incoming.get(0).pz() > 0
            && incoming.get(1).pz() < 0,
        "The partons along +z and -z come first");
    checkVertex(incoming, those(Entry::isProduced));
    for (int index = 0; index < entries.size(); index++) {
      Entry entry = entries.get(index);
      int place = index;
      Particle particle = entry.particle();
      require(entry.parent() < index, "A parent comes before its products");
      require(
          particle.hasColour() == (entry.colour() > 0)
              && particle.hasAnticolour() == (entry.anticolour() > 0)
              && (!particle.isColoured() || entry.colour() != entry.anticolour()),
          "A particle has the colour tags of its kind");
      double onShell =
          Math.sqrt(
              Momentum.of(entry).ptSquared()
                  + entry.pz() * entry.pz()
                  + entry.mass() * entry.mass());
      require(
          Math.abs(onShell - entry.energy()) <= 1e-9 * entry.energy(),
          "A particle is on its mass shell");
      if (entry.status() == Status.RESONANCE) {
        checkVertex(List.of(entry), those(product -> product.parent() == place));
      }
    }
    checkVertex(incoming, those(entry -> entry.status() == Status.OUTGOING));
  }

  private void checkVertex(List<Entry> before, List<Entry> after) {
    double energy = before.stream().mapToDouble(Entry::energy).sum();
    CONSERVED.forEach(
        (name, quantity) ->
            require(
                Math.abs(
                        before.stream().mapToDouble(quantity).sum()
                            - after.stream().mapToDouble(quantity).sum())
                    <= 1e-10 * energy,
                "Every vertex conserves " + name));
    List<Integer> starts = tags(before, after);
    require(
        starts.equals(tags(after, before)) && starts.stream().distinct().count() == starts.size(),
        "Every colour line has two ends");
  }

  private static List<Integer> tags(List<Entry> coloured, List<Entry> anticoloured) {
    return Stream.concat(
            coloured.stream().map(Entry::colour), anticoloured.stream().map(Entry::anticolour))
        .filter(tag -> tag != 0)
        .sorted()
        .toList();
  }

  private List<Entry> those(Predicate<Entry> condition) {
    return event.entries().stream().filter(condition).toList();
  }

  private void require(boolean holds, String law) {
    if (!holds) {
      throw new AssertionError(law + ", but not in " + event);
    }
  }
}
