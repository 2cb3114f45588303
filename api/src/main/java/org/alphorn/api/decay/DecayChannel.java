package org.alphorn.api.decay;

import java.util.List;
import org.alphorn.api.model.Particle;

/**
 * One way to decay.
 *
 * @param products of a boson, the fermion and then the antifermion; of a top, the b and then the W;
 *     of a Higgs boson, also two gluons or colourless bosons. Any other channel is refused
 */
public record DecayChannel(List<Product> products, double branchingRatio) {
  /**
   * A decay product.
   *
   * @param mass the one that it has in the event; for the W or Z from a Higgs boson, the least
   * @param products its own, if it decays in turn
   */
  public record Product(Particle particle, double mass, List<Product> products) {
    public Product {
      products = List.copyOf(products);
    }

    public Product(Particle particle, double mass) {
      this(particle, mass, List.of());
    }
  }

  public DecayChannel {
    products = List.copyOf(products);
  }
}
