package org.alphorn.kernel.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.alphorn.api.decay.DecayChannel;
import org.alphorn.kernel.process.FinalState;
import org.alphorn.kernel.setup.Setup;
import org.alphorn.kernel.unweighting.Prober;
import org.alphorn.kernel.unweighting.Probes;

/** Takes the probes of a set-up. */
final class Probing {
  private Probing() {}

  static Probes of(Setup setup) {
    Map<String, Double> sums = prober(setup).sums(Prober.channelsAmong(setup.integrands.size()));
    sums.put(Probes.DECAYS, decays(setup));
    return new Probes(sums);
  }

  /** Those probes of a stored run with other decays that this set-up must share with it. */
  static Probes apartFromDecays(Setup setup, List<Undecayed> stored, List<Undecayed> wanted) {
    List<String> keys = wanted.stream().map(Undecayed::key).toList();
    List<Integer> channels =
        Prober.channelsAmong(stored.size()).stream()
            .map(channel -> keys.indexOf(stored.get(channel).key()))
            .toList();
    if (channels.contains(-1)) {
      return Probes.NONE;
    }
    Map<String, Double> sums = prober(setup).sums(channels);
    sums.keySet().retainAll(Set.of(Probes.POINTS, Probes.CUTS, Probes.SCALES));
    return new Probes(sums);
  }

  private static Prober prober(Setup setup) {
    return new Prober(
        setup.conditions, setup.integrands, setup.maps(), setup.lateFactors(), setup.lanes);
  }

  /** A number that changes with any product, mass, ratio or place in the tables that are used. */
  private static double decays(Setup setup) {
    List<DecayChannel> channels = new ArrayList<>();
    for (FinalState state :
        setup.integrands.stream().map(each -> each.channel().finalState()).distinct().toList()) {
      state.decays().forEach(decay -> channels.addAll(decay.channels()));
      state.onShellDecays().forEach(decay -> channels.addAll(decay.channels()));
    }
    double sum = 0;
    for (int place = 0; place < channels.size(); place++) {
      DecayChannel channel = channels.get(place);
      sum += (place + 1) * Math.sqrt(channel.branchingRatio()) * (1 + mark(channel.products()));
    }
    return sum;
  }

  private static double mark(List<DecayChannel.Product> products) {
    double sum = 0;
    for (int place = 0; place < products.size(); place++) {
      DecayChannel.Product product = products.get(place);
      // Plain codes would cancel between particle and antiparticle.
      double code = Math.sqrt(Math.abs(product.particle().pdg() + 0.25));
      sum += (place + 1) * (code + product.mass() + mark(product.products()));
    }
    return sum;
  }
}
