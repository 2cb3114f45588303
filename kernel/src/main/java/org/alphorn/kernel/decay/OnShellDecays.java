package org.alphorn.kernel.decay;

import static org.alphorn.api.output.Event.NO_HELICITY;

import java.util.List;
import org.alphorn.api.decay.DecayChannel;
import org.alphorn.api.decay.DecayChannel.Product;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.math.Momentum;
import org.alphorn.kernel.math.WeightedChoice;
import org.alphorn.kernel.model.Fermions;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Completes a decay of which the analyser is known: the direction of the one product that the
 * production amplitude depends on. All else is distributed as for an unpolarised parent, so the
 * spin correlations are exact.
 *
 * @param correlated if not, the analyser is drawn afresh, which leaves an unpolarised decay
 */
public record OnShellDecays(Parameters model, boolean correlated, UniformRandomProvider random) {
  public Decayed decay(
      Particle parent, Momentum momentum, Momentum known, List<DecayChannel> channels) {
    List<Product> products = choose(channels).products();
    if (parent == Particle.HIGGS) {
      return new HiggsDecays(model, random).decay(momentum, products);
    }
    Momentum analyser =
        correlated ? known : new Directions(random).product(momentum, model.mass(parent));
    return parent.isQuark()
        ? top(parent, momentum, analyser, products)
        : boson(parent, momentum, analyser, products);
  }

  /** Decays a W or Z, whose analyser is its product of negative helicity. */
  Decayed boson(Particle boson, Momentum momentum, Momentum analyser, List<Product> products) {
    Momentum other = momentum.minus(analyser);
    return boson != Particle.Z || isLeftHanded(products.get(0).particle())
        ? Decayed.boson(boson, products, analyser, other, -1)
        : Decayed.boson(boson, products, other, analyser, 1);
  }

  private DecayChannel choose(List<DecayChannel> channels) {
    double total = channels.stream().mapToDouble(DecayChannel::branchingRatio).sum();
    return channels.get(
        WeightedChoice.at(random.nextDouble() * total, channels, DecayChannel::branchingRatio));
  }

  private boolean isLeftHanded(Particle fermion) {
    double left = Fermions.weakCharge(fermion, -1, model.sinSquaredWeakAngle());
    double right = Fermions.weakCharge(fermion, 1, model.sinSquaredWeakAngle());
    return random.nextDouble() * (left * left + right * right) < left * left;
  }

  /** Decays a top in its rest frame. The variables are named for t → b ν e⁺. */
  private Decayed top(Particle top, Momentum momentum, Momentum analyser, List<Product> products) {
    double mass = model.mass(top);
    Product b = products.get(0);
    Product w = products.get(1);
    double wEnergy = (mass * mass + w.mass() * w.mass() - b.mass() * b.mass()) / (2 * mass);
    double leptonEnergy = leptonEnergy(mass, b.mass(), w.mass(), wEnergy);
    double neutrinoEnergy = wEnergy - leptonEnergy;
    double cos = 1 - w.mass() * w.mass() / (2 * leptonEnergy * neutrinoEnergy);
    Vector3D direction =
        new Directions(random).around(analyser.atRestIn(momentum, mass).direction(), cos);
    Momentum lepton = analyser.times(2 * leptonEnergy / mass);
    Momentum neutrino = Momentum.massless(neutrinoEnergy, direction).boostedWith(momentum, mass);
    Decayed boson =
        top.hasColour()
            ? Decayed.boson(w.particle(), w.products(), neutrino, lepton, -1)
            : Decayed.boson(w.particle(), w.products(), lepton, neutrino, -1);
    Decayed quark = Decayed.stable(b, momentum.minus(boson.momentum()), NO_HELICITY);
    return new Decayed(top, momentum, mass, NO_HELICITY, List.of(quark, boson));
  }

  /**
   * Draws the lepton's energy E in the top's rest frame. Phase space is flat in E, and |M|² is
   * (t·e)(b·ν) ∝ E (mt² − mb² − 2 mt E).
   */
  private double leptonEnergy(double top, double b, double w, double wEnergy) {
    double wMomentum = Math.sqrt(wEnergy * wEnergy - w * w);
    double end = (top * top - b * b) / (2 * top);
    while (true) {
      double energy = wEnergy / 2 + wMomentum * (random.nextDouble() - 0.5);
      if (random.nextDouble() * end * end / 4 < energy * (end - energy)) {
        return energy;
      }
    }
  }
}
