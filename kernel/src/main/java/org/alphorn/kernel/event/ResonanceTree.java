package org.alphorn.kernel.event;

import static org.alphorn.api.output.Event.NO_PARENT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.alphorn.api.model.Particle;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.Event.Entry;
import org.alphorn.kernel.math.Momentum;
import org.alphorn.kernel.subprocess.FinalState;
import org.alphorn.kernel.subprocess.Pole;

/**
 * Lists an event's entries under some resonances. The particles keep their order, momenta and
 * colours, and each resonance stands just before its first product.
 */
final class ResonanceTree {
  /**
   * One particle or off-shell boson that the collision produces, as the process declares it.
   *
   * @param outgoing a bit for its particle in the matrix element, or two for an off-shell boson
   * @param listed false for an off-shell boson that is no resonance in this event
   */
  record Particles(int entry, int outgoing, boolean listed) {}

  private final List<Entry> declared;
  private final List<Particles> produced;
  private final List<Entry> entries;

  /** The resonances, the outer ones first. */
  private final List<Pole> resonances;

  /** The place of each resonance among the entries, or 0 until it has been added. */
  private final int[] places;

  private ResonanceTree(List<Entry> declared, List<Particles> produced, List<Pole> resonances) {
    this.declared = declared;
    this.produced = produced;
    this.resonances =
        resonances.stream()
            .sorted(Comparator.comparingInt(pole -> -Integer.bitCount(pole.outgoing())))
            .toList();
    places = new int[resonances.size()];
    entries = new ArrayList<>(declared.subList(0, 2));
  }

  static List<Entry> of(List<Entry> declared, List<Particles> produced, List<Pole> resonances) {
    var tree = new ResonanceTree(declared, produced, resonances);
    produced.forEach(tree::add);
    return tree.entries;
  }

  private void add(Particles particle) {
    int parent = NO_PARENT;
    for (int i = 0; i < resonances.size(); i++) {
      if (isFrom(particle, resonances.get(i))) {
        if (places[i] == 0) {
          places[i] = entries.size();
          entries.add(entry(resonances.get(i), parent));
        }
        parent = places[i];
      }
    }
    copy(particle.entry(), particle.listed(), parent);
  }

  private void copy(int index, boolean listed, int parent) {
    int place = listed ? entries.size() : parent;
    if (listed) {
      entries.add(declared.get(index).withParent(parent));
    }
    for (int product = index + 1; product < declared.size(); product++) {
      if (declared.get(product).parent() == index) {
        copy(product, true, place);
      }
    }
  }

  private Entry entry(Pole resonance, int parent) {
    List<Entry> products =
        produced.stream()
            .filter(each -> isFrom(each, resonance))
            .map(each -> declared.get(each.entry()))
            .toList();
    Momentum p = products.stream().map(Momentum::of).reduce(Momentum::plus).orElseThrow();
    int charge = products.stream().mapToInt(each -> each.particle().chargeInThirds()).sum();
    Particle particle = charge < 0 ? resonance.kind().anti() : resonance.kind();
    return new Entry(
        particle,
        Event.Status.RESONANCE,
        FinalState.roleOf(particle),
        parent,
        openTag(products, Entry::colour, Entry::anticolour),
        openTag(products, Entry::anticolour, Entry::colour),
        p.x(),
        p.y(),
        p.z(),
        p.energy(),
        Math.sqrt(p.dot(p)),
        Event.NO_HELICITY);
  }

  /** The colour line that starts among the products and does not end there, or 0. */
  private static int openTag(
      List<Entry> products, ToIntFunction<Entry> start, ToIntFunction<Entry> end) {
    return products.stream()
        .mapToInt(start)
        .filter(tag -> products.stream().mapToInt(end).noneMatch(other -> other == tag))
        .max()
        .orElse(0);
  }

  private static boolean isFrom(Particles particle, Pole resonance) {
    return (particle.outgoing() & resonance.outgoing()) != 0;
  }
}
