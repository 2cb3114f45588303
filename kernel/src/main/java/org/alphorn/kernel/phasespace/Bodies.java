package org.alphorn.kernel.phasespace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.alphorn.api.phasespace.Topology;
import org.alphorn.api.phasespace.Topology.Propagator;

/** A channel's outgoing particles, grouped into bodies by a choice of resonances. */
final class Bodies {
  /** Beyond so many widths, a declared boson's mass is mapped as a tail. */
  private static final double PEAK_WIDTHS = 10;

  private final Topology topology;
  private final List<Body> produced = new ArrayList<>();
  private final List<Body> all = new ArrayList<>();

  /** Groups the declared bosons' pairs and the given resonances, which are nested or disjoint. */
  Bodies(Topology topology, List<Propagator> resonances) {
    this.topology = topology;
    for (Topology.Leg leg : topology.outgoing()) {
      all.add(
          new Body(all.size(), List.of(all.size()), leg, MassRange.fixed(leg.mass()), List.of()));
    }
    produced.addAll(all);
    for (Propagator line : topology.propagators()) {
      if (line.declared()) {
        double most = Math.max(line.minMass(), Math.min(line.maxMass(), sqrtS()));
        group(
            line,
            new MassRange(
                line.minMass(), most, line.mass(), line.width(), PEAK_WIDTHS * line.width()));
      }
    }
    resonances.stream()
        .sorted(Comparator.comparingInt(line -> line.outgoing().size()))
        .forEach(line -> group(line, Resonances.range(line)));
  }

  Topology topology() {
    return topology;
  }

  /** Those that the collision itself produces. */
  List<Body> produced() {
    return produced;
  }

  /** With the bodies inside others, each ahead of the one that holds it. */
  List<Body> all() {
    return all;
  }

  double sqrtS() {
    return 2 * Math.sqrt(topology.firstBeamEnergy() * topology.secondBeamEnergy());
  }

  /** Whether the amplitude has a pole where two particles, both cut in rapidity, are collinear. */
  boolean areNeighbours(Body a, Body b) {
    List<Integer> pair = Stream.concat(a.particles().stream(), b.particles().stream()).toList();
    return a.number() != b.number()
        && pair.size() == 2
        && Double.isFinite(a.limits().maxEta() + b.limits().maxEta())
        && topology.propagators().stream()
            .anyMatch(
                line ->
                    !line.spacelike()
                        && line.outgoing().size() == 2
                        && line.outgoing().containsAll(pair));
  }

  /** More than two parts are joined one at a time, through masses without a peak. */
  private void group(Propagator line, MassRange range) {
    List<Body> parts =
        produced.stream().filter(body -> line.outgoing().containsAll(body.particles())).toList();
    Body joined = parts.get(0);
    for (int next = 1; next < parts.size() - 1; next++) {
      double least = joined.masses().least() + parts.get(next).masses().least();
      double rest = parts.stream().skip(next + 1L).mapToDouble(body -> body.masses().least()).sum();
      joined =
          join(
              joined,
              parts.get(next),
              new MassRange(least, Math.max(least, range.most() - rest), 0, 0, 0));
    }
    produced.set(produced.indexOf(parts.get(0)), join(joined, parts.get(parts.size() - 1), range));
    produced.removeAll(parts);
  }

  /** The rapidity of a sum lies between those of its parts. */
  private Body join(Body first, Body second, MassRange masses) {
    double maxEta = Math.max(first.limits().maxEta(), second.limits().maxEta());
    var body =
        new Body(
            all.size(),
            Stream.concat(first.particles().stream(), second.particles().stream()).toList(),
            new Topology.Leg(masses.pole(), 0, maxEta, List.of()),
            masses,
            List.of(first, second));
    all.add(body);
    return body;
  }
}
