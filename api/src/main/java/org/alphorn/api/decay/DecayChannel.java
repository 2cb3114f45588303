package org.alphorn.api.decay;

import java.util.List;
import org.alphorn.api.model.Particle;

/**
 * One way to decay.
 *
 * @param products of a fermion pair, the fermion first
 */
public record DecayChannel(List<Product> products, double branchingRatio) {
  /** A decay product, and the mass that it has in the event. */
  public record Product(Particle particle, double mass) {}

  public DecayChannel {
    products = List.copyOf(products);
  }
}
