package org.alphorn.kernel.decay;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.alphorn.api.decay.DecayChannel;
import org.alphorn.api.decay.DecayChannel.Product;
import org.alphorn.api.decay.Decayer;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;

/** A top always gives a b and an on-shell W, so it has the W's modes. */
public final class TopDecayer implements Decayer {
  @Override
  public String name() {
    return "top";
  }

  @Override
  public String description() {
    return "Top to b and two fermions";
  }

  @Override
  public Map<String, List<DecayChannel>> modes(Particle parent, Parameters model) {
    Map<String, List<DecayChannel>> modes = new LinkedHashMap<>();
    if (parent == Particle.TOP || parent == Particle.ANTI_TOP) {
      Particle b = parent == Particle.TOP ? Particle.BOTTOM : Particle.ANTI_BOTTOM;
      Particle w = parent == Particle.TOP ? Particle.W_PLUS : Particle.W_MINUS;
      new BosonDecayer()
          .modes(w, model)
          .forEach(
              (name, channels) ->
                  modes.put(
                      name, channels.stream().map(each -> through(b, w, each, model)).toList()));
    }
    return modes;
  }

  private static DecayChannel through(
      Particle b, Particle w, DecayChannel channel, Parameters model) {
    return new DecayChannel(
        List.of(new Product(b, model.mass(b)), new Product(w, model.mass(w), channel.products())),
        channel.branchingRatio());
  }
}
