package org.alphorn.kernel.decay;

import java.util.List;
import org.alphorn.api.decay.DecayChannel.Product;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.api.output.Event;
import org.apache.commons.rng.UniformRandomProvider;

/** Decays a Higgs boson. Having no spin, it owes nothing to its production. */
record HiggsDecays(Parameters model, UniformRandomProvider random) {
  Decayed decay(Momentum higgs, List<Product> products) {
    double mass = model.mass(Particle.HIGGS);
    Momentum along = new Directions(random).product(higgs, mass);
    Momentum against = higgs.minus(along);
    List<Decayed> pair =
        products.get(0).products().isEmpty()
            ? fermions(along, against, products)
            : bosons(along, against, products);
    return new Decayed(Particle.HIGGS, higgs, mass, Event.NO_HELICITY, pair);
  }

  /** Their spins add up to zero, so their helicities are equal. */
  private List<Decayed> fermions(Momentum along, Momentum against, List<Product> products) {
    var masses = new PairMasses(products.get(0).mass(), products.get(1).mass());
    List<Momentum> momenta = masses.given(along, against);
    int helicity = random.nextBoolean() ? 1 : -1;
    return List.of(
        Decayed.stable(products.get(0), momenta.get(0), helicity),
        Decayed.stable(products.get(1), momenta.get(1), helicity));
  }

  /**
   * |M|² is (a·b)(ā·b̄), where a and b are the two bosons' products of negative helicity. That is
   * at most a quarter of the square of the bosons' own product.
   */
  private List<Decayed> bosons(Momentum along, Momentum against, List<Product> products) {
    PairMasses masses = masses(products);
    List<Momentum> bosons = masses.given(along, against);
    Momentum first = bosons.get(0);
    Momentum second = bosons.get(1);
    var directions = new Directions(random);
    double largest = first.dot(second) * first.dot(second) / 4;
    while (true) {
      Momentum a = directions.product(first, masses.first());
      Momentum b = directions.product(second, masses.second());
      if (random.nextDouble() * largest < a.dot(b) * first.minus(a).dot(second.minus(b))) {
        var decays = new OnShellDecays(model, true, random);
        return List.of(
            decays.boson(products.get(0).particle(), first, a, products.get(0).products()),
            decays.boson(products.get(1).particle(), second, b, products.get(1).products()));
      }
    }
  }

  /** Each above that of its products. */
  private PairMasses masses(List<Product> products) {
    var shapes = VirtualPair.of(products.get(0).particle(), model);
    while (true) {
      VirtualPair.Masses drawn = shapes.draw(random);
      var masses =
          random.nextBoolean()
              ? new PairMasses(drawn.heavier(), drawn.lighter())
              : new PairMasses(drawn.lighter(), drawn.heavier());
      if (masses.first() > products.get(0).mass() && masses.second() > products.get(1).mass()) {
        return masses;
      }
    }
  }
}
