package org.alphorn.kernel.decay;

import java.util.List;
import org.alphorn.api.decay.DecayChannel.Product;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.api.output.Event;
import org.alphorn.kernel.math.Momentum;
import org.alphorn.kernel.model.HiggsWidths;
import org.alphorn.kernel.model.VirtualPair;
import org.apache.commons.rng.UniformRandomProvider;

/** Decays a Higgs boson. It has no spin, so its decay does not depend on its production. */
record HiggsDecays(Parameters model, UniformRandomProvider random) {
  Decayed decay(Momentum higgs, List<Product> products) {
    long decaying = products.stream().filter(each -> !each.products().isEmpty()).count();
    List<Decayed> pair =
        decaying == 0
            ? stable(higgs, products)
            : decaying == 1 ? zAndPhoton(higgs, products) : fourFermions(higgs, products);
    return new Decayed(Particle.HIGGS, higgs, model.mass(Particle.HIGGS), Event.NO_HELICITY, pair);
  }

  /** Two momenta with these masses, isotropic in the Higgs boson's rest frame. */
  private List<Momentum> isotropicPair(Momentum higgs, PairMasses masses) {
    Momentum along = new Directions(random).product(higgs, model.mass(Particle.HIGGS));
    return masses.given(along, higgs.minus(along));
  }

  /** Decays to two stable particles. Their spins add up to zero, so their helicities are equal. */
  private List<Decayed> stable(Momentum higgs, List<Product> products) {
    var masses = new PairMasses(products.get(0).mass(), products.get(1).mass());
    List<Momentum> momenta = isotropicPair(higgs, masses);
    int helicity = random.nextBoolean() ? 1 : -1;
    return List.of(
        Decayed.stable(products.get(0), momenta.get(0), helicity),
        Decayed.stable(products.get(1), momenta.get(1), helicity));
  }

  /** The Z is transverse, so its products follow 1 + cos²θ about the photon in its rest frame. */
  private List<Decayed> zAndPhoton(Momentum higgs, List<Product> products) {
    int place = products.get(0).particle() == Particle.Z ? 0 : 1;
    Product z = products.get(place);
    List<Momentum> momenta = isotropicPair(higgs, new PairMasses(z.mass(), 0));
    Momentum boson = momenta.get(0);
    Momentum photon = momenta.get(1);
    int helicity = random.nextBoolean() ? 1 : -1;
    while (true) {
      // The analyser is the product with negative helicity.
      // The photon's helicity picks one half of 1 + cos²θ.
      Momentum analyser = new Directions(random).product(boson, z.mass());
      double away = analyser.dot(photon) / boson.dot(photon);
      double amplitude = helicity < 0 ? away : 1 - away;
      if (random.nextDouble() < amplitude * amplitude) {
        return List.of(
            new OnShellDecays(model, true, random).boson(Particle.Z, boson, analyser, z.products()),
            Decayed.stable(products.get(1 - place), photon, helicity));
      }
    }
  }

  private List<Decayed> fourFermions(Momentum higgs, List<Product> products) {
    Particle boson = products.get(0).particle();
    if (!model.hasCorrectedHiggsDecays()) {
      return withoutInterference(higgs, products, VirtualPair.of(boson, model));
    }
    VirtualPair shapes = HiggsWidths.virtualPair(boson, model);
    while (true) {
      List<Decayed> pair = withoutInterference(higgs, products, shapes);
      if (!products.get(0).equals(products.get(1))
          || 2 * random.nextDouble() < 1 + new IdenticalPairs(shapes).interference(pair)) {
        return pair;
      }
    }
  }

  /**
   * |M|² is (a·b)(ā·b̄), where a and b are the two bosons' products of negative helicity. That is
   * at most a quarter of the square of the bosons' own product.
   */
  List<Decayed> withoutInterference(Momentum higgs, List<Product> products, VirtualPair shapes) {
    Momentum along = new Directions(random).product(higgs, model.mass(Particle.HIGGS));
    PairMasses masses = masses(products, shapes);
    List<Momentum> bosons = masses.given(along, higgs.minus(along));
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

  /** Draws the two bosons' masses, each above the sum of its products' masses. */
  private PairMasses masses(List<Product> products, VirtualPair shapes) {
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
