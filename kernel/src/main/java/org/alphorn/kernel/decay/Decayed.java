package org.alphorn.kernel.decay;

import static org.alphorn.api.output.Event.NO_HELICITY;

import java.util.List;
import org.alphorn.api.decay.DecayChannel.Product;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.math.Momentum;

/** A particle of an event, with what it decays to. */
public record Decayed(
    Particle particle, Momentum momentum, double mass, int helicity, List<Decayed> products) {

  /**
   * A boson that has decayed to a massless pair, whose particles now get their masses.
   *
   * @param helicity the fermion's; the antifermion has the opposite, or from a Higgs boson the same
   */
  public static Decayed boson(
      Particle boson, List<Product> pair, Momentum fermion, Momentum antifermion, int helicity) {
    List<Momentum> momenta =
        new PairMasses(pair.get(0).mass(), pair.get(1).mass()).given(fermion, antifermion);
    return new Decayed(
        boson,
        fermion.plus(antifermion),
        Math.sqrt(2 * fermion.dot(antifermion)),
        NO_HELICITY,
        List.of(
            stable(pair.get(0), momenta.get(0), helicity),
            stable(pair.get(1), momenta.get(1), boson == Particle.HIGGS ? helicity : -helicity)));
  }

  static Decayed stable(Product product, Momentum momentum, int helicity) {
    return new Decayed(product.particle(), momentum, product.mass(), helicity, List.of());
  }
}
