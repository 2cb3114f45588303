package org.alphorn.kernel.phasespace;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.alphorn.api.phasespace.Topology;

/** A channel's outgoing particles, grouped into bodies. */
record Bodies(Topology topology, List<Body> all) {
  static Bodies of(Topology topology) {
    List<Body> bodies = new ArrayList<>();
    Set<Integer> taken = new HashSet<>();
    for (int particle = 0; particle < topology.outgoing().size(); particle++) {
      if (!taken.contains(particle)) {
        Optional<Topology.Propagator> resonance = resonanceOf(particle, taken, topology);
        Body body =
            new Body(
                bodies.size(),
                resonance.map(line -> List.copyOf(line.outgoing())).orElse(List.of(particle)),
                resonance
                    .map(
                        line ->
                            new Topology.Leg(line.mass(), 0, Double.POSITIVE_INFINITY, List.of()))
                    .orElse(topology.outgoing().get(particle)),
                resonance);
        bodies.add(body);
        taken.addAll(body.particles());
      }
    }
    return new Bodies(topology, List.copyOf(bodies));
  }

  double sqrtS() {
    return 2 * Math.sqrt(topology.firstBeamEnergy() * topology.secondBeamEnergy());
  }

  /** Whether the amplitude has a pole where two bodies, both cut in rapidity, are collinear. */
  boolean areNeighbours(Body a, Body b) {
    List<Integer> pair = List.of(a.particles().get(0), b.particles().get(0));
    return a.number() != b.number()
        && Double.isFinite(a.limits().maxEta() + b.limits().maxEta())
        && topology.propagators().stream()
            .anyMatch(
                line ->
                    !line.spacelike()
                        && line.outgoing().size() == 2
                        && line.outgoing().containsAll(pair));
  }

  private static Optional<Topology.Propagator> resonanceOf(
      int particle, Set<Integer> taken, Topology topology) {
    return topology.propagators().stream()
        .filter(line -> !line.spacelike() && line.width() > 0 && line.outgoing().size() == 2)
        .filter(line -> line.outgoing().contains(particle))
        .filter(line -> line.outgoing().stream().noneMatch(taken::contains))
        .filter(
            line ->
                line.mass()
                    > line.outgoing().stream()
                        .mapToDouble(i -> topology.outgoing().get(i).mass())
                        .sum())
        .findFirst();
  }
}
