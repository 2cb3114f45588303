package org.alphorn.kernel.decay;

import static org.alphorn.api.output.Event.NO_HELICITY;

import java.util.List;
import org.alphorn.api.decay.DecayChannel.Product;
import org.alphorn.api.model.Particle;

/** A particle of an event, with what it decays to. */
public record Decayed(
    Particle particle, Momentum momentum, double mass, int helicity, List<Decayed> products) {

  /**
   * A boson that has decayed to a massless pair, whose members now get their masses.
   *
   * @param helicity the fermion's; the antifermion has the opposite
   */
  public static Decayed boson(
      Particle boson, List<Product> pair, Momentum fermion, Momentum antifermion, int helicity) {
    double massSquared = 2 * fermion.dot(antifermion);
    var masses = new PairMasses(pair.get(0).mass(), pair.get(1).mass());
    double keep = masses.keep(massSquared);
    double take = masses.take(massSquared);
    return new Decayed(
        boson,
        fermion.plus(antifermion),
        Math.sqrt(massSquared),
        NO_HELICITY,
        List.of(
            stable(pair.get(0), fermion.times(keep).plus(antifermion.times(take)), helicity),
            stable(
                pair.get(1),
                fermion.times(1 - keep).plus(antifermion.times(1 - take)),
                -helicity)));
  }

  static Decayed stable(Product product, Momentum momentum, int helicity) {
    return new Decayed(product.particle(), momentum, product.mass(), helicity, List.of());
  }
}
