package org.alphorn.kernel.histogram;

import java.util.List;
import java.util.Locale;
import org.alphorn.api.analysis.Observable;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.event.Role;
import org.alphorn.api.output.Event;
import org.alphorn.kernel.math.Momentum;

/**
 * One of the distributions that every run has, if its events have the particles.
 *
 * @param rank the place among the particles of that role, by falling pT, from 1
 */
record StandardObservable(Role role, int rank, Quantity quantity) {

  private static final int RANKS = 32;
  private static final List<Role> ROLES = List.of(Role.values());
  private static final List<Quantity> QUANTITIES = List.of(Quantity.values());

  /** Every standard observable has a number below this. */
  static final int COUNT = ROLES.size() * RANKS * QUANTITIES.size();

  enum Quantity {
    PT("pt-%s%d", "pT of %s %d [GeV]", 50, 0, 500),
    RAPIDITY("rapidity-%s%d", "rapidity of %s %d", 40, -5, 5),
    MASS("mass-%s%d", "mass of %s %d [GeV]", 50, 0, 200),
    DISTANCE("distance-%ss", "distance of %ss 1 and 2", 50, 0, 5),
    ENERGY("energy", "energy of the collision [GeV]", 50, 0, 2500);

    private final String name;
    private final String title;
    private final int bins;
    private final double from;
    private final double to;

    Quantity(String name, String title, int bins, double from, double to) {
      this.name = name;
      this.title = title;
      this.bins = bins;
      this.from = from;
      this.to = to;
    }
  }

  /** Takes the value of the distribution with some number. */
  interface Filler {
    void fill(int number, double value);
  }

  static StandardObservable numbered(int number) {
    int particle = number / QUANTITIES.size();
    return new StandardObservable(
        ROLES.get(particle / RANKS), particle % RANKS, QUANTITIES.get(number % QUANTITIES.size()));
  }

  /**
   * Measures all standard observables. It runs on every event, so it sorts nothing and builds no
   * names.
   */
  static void measure(Event event, Filler filler) {
    List<Event.Entry> entries = event.entries();
    for (int i = 2; i < entries.size(); i++) {
      Event.Entry entry = entries.get(i);
      Momentum p = Momentum.of(entry);
      int rank = 1;
      int harder = i;
      for (int other = 2; other < entries.size(); other++) {
        if (other != i && entries.get(other).role() == entry.role()) {
          double ptSquared = Momentum.of(entries.get(other)).ptSquared();
          if (ptSquared > p.ptSquared() || (ptSquared == p.ptSquared() && other < i)) {
            rank++;
            harder = other;
          }
        }
      }
      double rapidity = p.rapidity();
      filler.fill(number(entry.role(), rank, Quantity.PT), Math.sqrt(p.ptSquared()));
      filler.fill(number(entry.role(), rank, Quantity.RAPIDITY), rapidity);
      if (entry.role() == Role.BOSON) {
        filler.fill(number(entry.role(), rank, Quantity.MASS), entry.mass());
      }
      if (rank == 2) {
        Momentum first = Momentum.of(entries.get(harder));
        double y = rapidity - first.rapidity();
        double phi = p.deltaPhi(first);
        filler.fill(number(entry.role(), rank, Quantity.DISTANCE), Math.sqrt(y * y + phi * phi));
      }
    }
    filler.fill(
        number(Role.JET, 0, Quantity.ENERGY),
        2 * Math.sqrt(entries.get(0).energy() * entries.get(1).energy()));
  }

  String name() {
    return String.format(Locale.ROOT, quantity.name, ValueType.nameOf(role), rank);
  }

  String title() {
    return String.format(
        Locale.ROOT, quantity.title, ValueType.nameOf(role).replace('-', ' '), rank);
  }

  List<Double> edges() {
    return Observable.bins(quantity.bins, quantity.from, quantity.to);
  }

  @SuppressWarnings("EnumOrdinal") // The numbers are part of the stored formats.
  private static int number(Role role, int rank, Quantity quantity) {
    return (role.ordinal() * RANKS + rank) * QUANTITIES.size() + quantity.ordinal();
  }
}
