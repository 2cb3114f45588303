package org.alphorn.kernel.decay;

import java.util.List;
import org.alphorn.api.decay.DecayChannel;
import org.alphorn.kernel.math.Momentum;

/**
 * Gives a massless pair its masses, keeping the total momentum and the directions in the pair's
 * rest frame. The new first momentum is {@code keep × p₁ + take × p₂}; the second is the rest.
 */
public record PairMasses(double first, double second) {
  public static PairMasses of(DecayChannel channel) {
    return new PairMasses(channel.products().get(0).mass(), channel.products().get(1).mass());
  }

  public boolean fitIn(double massSquared) {
    return massSquared > (first + second) * (first + second);
  }

  public double keep(double massSquared) {
    return (energyShare(massSquared) + velocity(massSquared)) / 2;
  }

  public double take(double massSquared) {
    // keep × take = m₁²/s, which spares the difference of two numbers near 1.
    return first * first / (massSquared * keep(massSquared));
  }

  /** The two momenta with their masses. */
  List<Momentum> given(Momentum a, Momentum b) {
    double keep = keep(2 * a.dot(b));
    double take = take(2 * a.dot(b));
    return List.of(a.times(keep).plus(b.times(take)), a.times(1 - keep).plus(b.times(1 - take)));
  }

  private double energyShare(double massSquared) {
    return 1 + (first * first - second * second) / massSquared;
  }

  double velocity(double massSquared) {
    double sum = first + second;
    double difference = first - second;
    return Math.sqrt((1 - sum * sum / massSquared) * (1 - difference * difference / massSquared));
  }
}
