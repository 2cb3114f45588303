package org.alphorn.kernel.trial;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.alphorn.api.event.EventBlock;
import org.alphorn.api.event.Role;
import org.alphorn.api.phasespace.Topology;
import org.alphorn.api.process.Cut;

/** Drops the points within a window around the pole of a propagator that has no width. */
public final class ResonanceVeto implements Cut {
  private final int[] particles;
  private final double pole;
  private final double halfWindow;

  private ResonanceVeto(Topology.Propagator line, double window) {
    particles = line.outgoing().stream().mapToInt(particle -> particle).toArray();
    pole = line.mass() * line.mass();
    halfWindow = window * line.mass() * line.width();
  }

  /** Returns a veto for each pole that a channel can reach; the window is in units of MΓ. */
  public static List<Cut> of(Topology topology, double window) {
    return topology.propagators().stream()
        .filter(line -> !line.spacelike() && line.width() > 0)
        .filter(
            line ->
                line.mass() + window * line.width()
                    > line.outgoing().stream()
                        .mapToDouble(i -> topology.outgoing().get(i).mass())
                        .sum())
        .<Cut>map(line -> new ResonanceVeto(line, window))
        .toList();
  }

  @Override
  public Set<Role> roles() {
    return EnumSet.allOf(Role.class);
  }

  @Override
  public void apply(EventBlock block, double[] weight) {
    for (int i = 0; i < block.size(); i++) {
      double massSquared = block.massSquared(particles, i);
      weight[i] = Math.abs(massSquared - pole) < halfWindow ? 0 : weight[i];
    }
  }
}
