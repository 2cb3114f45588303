package org.alphorn.kernel.identity;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.alphorn.api.decay.DecayChannel;
import org.alphorn.kernel.physics.Physics;
import org.alphorn.kernel.subprocess.FinalState;

/** Computes the {@link Probes} of a run's physics. */
public final class Probing {
  private Probing() {}

  public static Probes of(Physics physics) {
    Map<String, Double> sums =
        probePoints(physics).sums(ProbePoints.channelsAmong(physics.channels().size()));
    sums.put(Probes.DECAYS, decays(physics));
    return new Probes(sums);
  }

  /** Returns the probes that must agree between this physics and a stored run with other decays. */
  public static Probes apartFromDecays(
      Physics physics, List<ProductionKey> stored, List<ProductionKey> wanted) {
    List<String> keys = wanted.stream().map(ProductionKey::key).toList();
    List<Integer> channels =
        ProbePoints.channelsAmong(stored.size()).stream()
            .map(channel -> keys.indexOf(stored.get(channel).key()))
            .toList();
    if (channels.contains(-1)) {
      return Probes.NONE;
    }
    Map<String, Double> sums = probePoints(physics).sums(channels);
    sums.keySet().retainAll(Set.of(Probes.POINTS, Probes.CUTS, Probes.SCALES));
    return new Probes(sums);
  }

  private static ProbePoints probePoints(Physics physics) {
    return new ProbePoints(
        physics.config().trialPhysics(),
        physics.channels(),
        physics.newMaps(),
        physics.newPostDecayWeight(),
        physics.lanes());
  }

  /** A number that changes with any product, mass, ratio or place in the tables that are used. */
  private static double decays(Physics physics) {
    List<DecayChannel> channels = new ArrayList<>();
    for (FinalState state :
        physics.channels().stream().map(each -> each.ordering().finalState()).distinct().toList()) {
      state.decays().forEach(decay -> channels.addAll(decay.channels()));
      state.onShellDecays().forEach(decay -> channels.addAll(decay.channels()));
    }
    double sum = 0;
    for (int place = 0; place < channels.size(); place++) {
      DecayChannel channel = channels.get(place);
      sum +=
          (place + 1) * Math.sqrt(channel.branchingRatio()) * (1 + fingerprint(channel.products()));
    }
    return sum;
  }

  private static double fingerprint(List<DecayChannel.Product> products) {
    double sum = 0;
    for (int place = 0; place < products.size(); place++) {
      DecayChannel.Product product = products.get(place);
      // Plain codes would cancel between particle and antiparticle.
      double code = Math.sqrt(Math.abs(product.particle().pdg() + 0.25));
      sum += (place + 1) * (code + product.mass() + fingerprint(product.products()));
    }
    return sum;
  }
}
