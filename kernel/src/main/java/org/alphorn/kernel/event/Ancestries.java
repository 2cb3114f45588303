package org.alphorn.kernel.event;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.alphorn.api.decay.DecayChannel;
import org.alphorn.api.model.Particle;
import org.alphorn.api.output.Ancestry;
import org.alphorn.kernel.subprocess.FinalState;
import org.alphorn.kernel.trial.IntegrationChannel;

/** Tells the outputs, before the run, which particles its events can have. */
public final class Ancestries {
  private Ancestries() {}

  /** Returns each chain of decays by which a particle other than a jet can come about. */
  public static List<Ancestry> of(List<IntegrationChannel> channels) {
    return channels.stream()
        .map(each -> each.ordering().finalState())
        .distinct()
        .flatMap(Ancestries::of)
        .distinct()
        .toList();
  }

  private static Stream<Ancestry> of(FinalState state) {
    List<Particle> undecayed = new ArrayList<>(state.particles());
    List<Ancestry> products = new ArrayList<>();
    for (FinalState.Decay decay : state.decays()) {
      state.particles().subList(decay.fermion(), decay.fermion() + 2).forEach(undecayed::remove);
      add(decay.boson(), decay.channels(), products);
    }
    for (FinalState.OnShellDecay decay : state.onShellDecays()) {
      Particle parent = state.particles().get(decay.parent());
      undecayed.remove(parent);
      add(parent, decay.channels(), products);
    }
    return Stream.concat(
        undecayed.stream().map(particle -> new Ancestry(particle, List.of())), products.stream());
  }

  private static void add(Particle parent, List<DecayChannel> channels, List<Ancestry> found) {
    channels.forEach(channel -> add(List.of(parent), channel.products(), found));
  }

  private static void add(
      List<Particle> ancestors, List<DecayChannel.Product> products, List<Ancestry> found) {
    for (DecayChannel.Product product : products) {
      if (product.products().isEmpty()) {
        found.add(new Ancestry(product.particle(), ancestors));
      } else {
        add(
            Stream.concat(Stream.of(product.particle()), ancestors.stream()).toList(),
            product.products(),
            found);
      }
    }
  }
}
