package org.alphorn.api.decay;

import java.util.List;
import org.alphorn.api.model.Particle;

/**
 * One decay channel of a particle.
 *
 * @param products for a boson, the fermion and then the antifermion; for a top, the b and then the
 *     W; for a Higgs boson, also two gluons or two colourless bosons. Any other decay channel is
 *     refused.
 */
public record DecayChannel(List<Product> products, double branchingRatio) {
  /**
   * A decay product.
   *
   * @param mass its mass in the event; for a W or Z from a Higgs boson, its minimum mass
   * @param products its own decay products, or none if it is stable
   */
  public record Product(Particle particle, double mass, List<Product> products) {
    public Product {
      products = List.copyOf(products);
    }

    /** Makes a product that does not decay further. */
    public Product(Particle particle, double mass) {
      this(particle, mass, List.of());
    }
  }

  public DecayChannel {
    products = List.copyOf(products);
  }
}
