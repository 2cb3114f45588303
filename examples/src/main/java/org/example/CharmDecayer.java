package org.example;

import java.util.List;
import java.util.Map;
import org.alphorn.api.decay.DecayChannel;
import org.alphorn.api.decay.Decayer;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;

/** Adds the mode {@code decays.z: charm}. */
public final class CharmDecayer implements Decayer {
  private static final double MASS = 1.5;

  @Override
  public String name() {
    return "z-to-charm";
  }

  @Override
  public String description() {
    return "Z to c c~";
  }

  @Override
  public Map<String, List<DecayChannel>> modes(Particle parent, Parameters model) {
    if (parent != Particle.Z) {
      return Map.of();
    }
    double sinSquared = model.sinSquaredWeakAngle();
    double right = -2 * sinSquared / 3;
    double left = 0.5 + right;
    double width =
        model.alphaEm()
            * model.mass(parent)
            * (left * left + right * right)
            / (2 * sinSquared * (1 - sinSquared));
    var pair =
        List.of(
            new DecayChannel.Product(Particle.CHARM, MASS),
            new DecayChannel.Product(Particle.ANTI_CHARM, MASS));
    return Map.of("charm", List.of(new DecayChannel(pair, width / model.width(parent))));
  }
}
