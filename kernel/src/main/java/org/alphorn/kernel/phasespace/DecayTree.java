package org.alphorn.kernel.phasespace;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.alphorn.api.phasespace.Topology;
import org.alphorn.api.phasespace.Topology.Propagator;

/**
 * A colour ordering's outgoing particles, grouped into pseudo-particles by a choice of resonances.
 */
final class DecayTree {
  /** Beyond so many widths, a declared boson's mass is mapped as a tail. */
  private static final double PEAK_WIDTHS = 10;

  private final Topology topology;
  private final List<PseudoParticle> produced = new ArrayList<>();
  private final List<PseudoParticle> cluster = new ArrayList<>();
  private final List<PseudoParticle> all = new ArrayList<>();
  private final boolean dividedBetweenBeams;

  /** Groups the declared bosons' pairs and the given resonances, which are nested or disjoint. */
  DecayTree(Topology topology, List<Propagator> resonances) {
    this(topology, resonances, List.of());
  }

  /** Also makes one pseudo-particle, with any mass, of the particles on each beam's side. */
  DecayTree(Topology topology, List<Propagator> resonances, List<List<Integer>> sides) {
    this.topology = topology;
    for (Topology.Leg leg : topology.outgoing()) {
      all.add(
          new PseudoParticle(
              all.size(), List.of(all.size()), leg, MassRange.fixed(leg.mass()), List.of()));
    }
    produced.addAll(all);
    for (Propagator line : topology.propagators()) {
      if (line.declared()) {
        double max = Math.max(line.minMass(), Math.min(line.maxMass(), sqrtS()));
        group(
            line.outgoing(),
            new MassRange(
                line.minMass(), max, line.mass(), line.width(), PEAK_WIDTHS * line.width()));
      }
    }
    resonances.stream()
        .sorted(Comparator.comparingInt(line -> line.outgoing().size()))
        .forEach(line -> group(line.outgoing(), Resonances.range(line)));
    dividedBetweenBeams = !sides.isEmpty();
    for (List<Integer> side : sides) {
      double min = side.stream().mapToDouble(i -> topology.outgoing().get(i).mass()).sum();
      group(side, new MassRange(min, Math.max(min, sqrtS()), 0, 0, 0));
    }
    formCluster();
  }

  Topology topology() {
    return topology;
  }

  /** The outermost pseudo-particles, which the collision itself produces. */
  List<PseudoParticle> produced() {
    return produced;
  }

  /** All pseudo-particles, also those inside others, each ahead of the one that holds it. */
  List<PseudoParticle> all() {
    return all;
  }

  /**
   * The chain of composites that holds the heavy pseudo-particles, innermost first; it may be
   * empty.
   */
  List<PseudoParticle> cluster() {
    return cluster;
  }

  /** Whether a composite's parts come from t-channel exchange, and so tend to follow the beams. */
  boolean splitsForward(PseudoParticle node) {
    return cluster.contains(node) || (dividedBetweenBeams && produced.contains(node));
  }

  double sqrtS() {
    return 2 * Math.sqrt(topology.firstBeamEnergy() * topology.secondBeamEnergy());
  }

  /** Whether the amplitude has a pole where two particles, both cut in rapidity, are collinear. */
  boolean areNeighbours(PseudoParticle a, PseudoParticle b) {
    return a.particles().size() + b.particles().size() == 2
        && Double.isFinite(a.limits().maxEta() + b.limits().maxEta())
        && shareALine(a, b);
  }

  /** Whether the amplitude has a pole in the mass of two pseudo-particles together. */
  boolean shareALine(PseudoParticle a, PseudoParticle b) {
    List<Integer> pair = Stream.concat(a.particles().stream(), b.particles().stream()).toList();
    return a.number() != b.number()
        && topology.propagators().stream()
            .filter(line -> !line.spacelike() && line.outgoing().size() == pair.size())
            .anyMatch(line -> line.outgoing().containsAll(pair));
  }

  /** Whether the first or the second beam can give off this pseudo-particle before any other. */
  boolean isNextToBeam(PseudoParticle node, boolean first) {
    int size = node.particles().size();
    return topology.propagators().stream()
        .filter(Propagator::spacelike)
        .map(Propagator::outgoing)
        .filter(side -> side.size() == (first ? size : topology.outgoing().size() - size))
        .anyMatch(side -> node.particles().stream().allMatch(each -> side.contains(each) == first));
  }

  /**
   * Heavy particles move slowly against each other, so their momenta are far from independent. They
   * are made as one, whose mass and motion are what the parton densities and the jets respond to.
   */
  private void formCluster() {
    List<PseudoParticle> heavy = produced.stream().filter(DecayTree::isHeavyAndUncut).toList();
    if (heavy.size() > 1) {
      PseudoParticle joined = heavy.get(0);
      for (PseudoParticle next : heavy.subList(1, heavy.size())) {
        joined = join(joined, next, MassRange.fixed(joined.limits().mass() + next.limits().mass()));
        cluster.add(joined);
      }
      produced.removeAll(heavy);
      produced.add(joined);
    }
  }

  private static boolean isHeavyAndUncut(PseudoParticle node) {
    Topology.Leg limits = node.limits();
    return limits.mass() > 0
        && (!node.parts().isEmpty() || (limits.minPt() == 0 && Double.isInfinite(limits.maxEta())));
  }

  /** More than two parts are joined one at a time, through masses without a peak. */
  private void group(Collection<Integer> particles, MassRange range) {
    List<PseudoParticle> parts =
        produced.stream().filter(node -> particles.containsAll(node.particles())).toList();
    PseudoParticle joined = parts.get(0);
    for (int next = 1; next < parts.size() - 1; next++) {
      double min = joined.masses().min() + parts.get(next).masses().min();
      double rest = parts.stream().skip(next + 1L).mapToDouble(node -> node.masses().min()).sum();
      joined =
          join(
              joined,
              parts.get(next),
              new MassRange(min, Math.max(min, range.max() - rest), 0, 0, 0));
    }
    produced.set(produced.indexOf(parts.get(0)), join(joined, parts.get(parts.size() - 1), range));
    produced.removeAll(parts);
  }

  /** The rapidity of a sum lies between those of its parts. */
  private PseudoParticle join(PseudoParticle first, PseudoParticle second, MassRange masses) {
    double maxEta = Math.max(first.limits().maxEta(), second.limits().maxEta());
    var node =
        new PseudoParticle(
            all.size(),
            Stream.concat(first.particles().stream(), second.particles().stream()).toList(),
            new Topology.Leg(masses.pole(), false, 0, maxEta, List.of()),
            masses,
            List.of(first, second));
    all.add(node);
    return node;
  }
}
