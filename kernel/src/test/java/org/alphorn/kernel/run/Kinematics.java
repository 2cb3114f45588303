package org.alphorn.kernel.run;

import java.util.List;
import org.alphorn.api.model.Particle;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.Event.Entry;
import org.alphorn.api.output.Event.Status;

/** Observables of written events, computed apart from the kernel's own code. */
final class Kinematics {
  private Kinematics() {}

  static List<Entry> outgoing(Event event) {
    return event.entries().stream().filter(entry -> entry.status() == Status.OUTGOING).toList();
  }

  /** Light partons that come from the collision itself. */
  static List<Entry> jets(Event event) {
    return outgoing(event).stream()
        .filter(entry -> entry.parent() == Event.NO_PARENT && entry.mass() == 0)
        .filter(entry -> entry.particle().isColoured())
        .toList();
  }

  static List<Entry> chargedLeptons(Event event) {
    return outgoing(event).stream().filter(entry -> isChargedLepton(entry.particle())).toList();
  }

  static double pt(Entry entry) {
    return Math.hypot(entry.px(), entry.py());
  }

  static double eta(Entry entry) {
    return -Math.log(Math.tan(Math.atan2(pt(entry), entry.pz()) / 2));
  }

  static double deltaR(Entry a, Entry b) {
    double cross = a.px() * b.py() - a.py() * b.px();
    return Math.hypot(eta(a) - eta(b), Math.atan2(cross, a.px() * b.px() + a.py() * b.py()));
  }

  /** Between different members of the two lists; infinite if there is no such pair. */
  static double smallestDeltaR(List<Entry> some, List<Entry> others) {
    return some.stream()
        .flatMap(a -> others.stream().filter(b -> !b.equals(a)).map(b -> deltaR(a, b)))
        .reduce(Double.POSITIVE_INFINITY, Math::min);
  }

  private static boolean isChargedLepton(Particle particle) {
    return particle.isFermion() && !particle.isQuark() && !particle.isNeutrino();
  }
}
