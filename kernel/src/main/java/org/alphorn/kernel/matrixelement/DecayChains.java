package org.alphorn.kernel.matrixelement;

import static org.alphorn.api.model.Particle.W_MINUS;
import static org.alphorn.api.model.Particle.W_PLUS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.math.Momentum;
import org.alphorn.kernel.model.Fermions;
import org.alphorn.kernel.model.StandardModel;

/**
 * Finds the on-shell W bosons and tops among a point's leptons and b quarks, so that its matrix
 * element becomes a production amplitude with analysed legs, times a factor for each decay.
 */
final class DecayChains {
  private static final double ON_SHELL = 1e-6;

  /**
   * A leg of the production.
   *
   * @param factor the squared decay amplitude and resonant propagators; 1 without a decay
   */
  record Parent(Particle particle, Momentum momentum, Optional<Momentum> analyser, double factor) {
    static Parent stable(Particle particle, Momentum momentum) {
      return new Parent(particle, momentum, Optional.empty(), 1);
    }
  }

  private final StandardModel model;
  private final List<Parent> legs;

  private DecayChains(List<Parent> outgoing, StandardModel model) {
    this.model = model;
    legs = new ArrayList<>(outgoing);
  }

  static List<Parent> undo(List<Parent> outgoing, StandardModel model) {
    var chains = new DecayChains(outgoing, model);
    for (Parent lepton : outgoing) {
      for (Parent neutrino : outgoing) {
        chains.join(lepton, neutrino);
      }
    }
    if (chains.legs.size() == outgoing.size()) {
      throw new BadInputException(
          "",
          "A point of the family \"decay\" needs a lepton pair with the mass of the W. Correct the"
              + " momenta, or model.wMass.");
    }
    return List.copyOf(chains.legs);
  }

  private void join(Parent lepton, Parent neutrino) {
    boolean positive = lepton.particle().chargeInThirds() > 0;
    Particle up = positive ? neutrino.particle() : neutrino.particle().anti();
    Particle down = positive ? lepton.particle().anti() : lepton.particle();
    Particle w = positive ? W_PLUS : W_MINUS;
    Momentum pair = lepton.momentum().plus(neutrino.momentum());
    if (!up.isNeutrino()
        || !Fermions.doublets().contains(new Fermions.Doublet(up, down))
        || !isOnShell(w, pair)
        || !legs.containsAll(List.of(lepton, neutrino))) {
      return;
    }
    legs.removeAll(List.of(lepton, neutrino));
    double gSquared = model.electroweak().g() * model.electroweak().g();
    Particle top = positive ? Particle.TOP : Particle.ANTI_TOP;
    for (Parent b : List.copyOf(legs)) {
      Momentum total = b.momentum().plus(pair);
      if (b.particle() == (positive ? Particle.BOTTOM : Particle.ANTI_BOTTOM)
          && isOnShell(top, total)) {
        double along = total.dot(lepton.momentum());
        double squared = 4 * gSquared * gSquared * along * b.momentum().dot(neutrino.momentum());
        Momentum analyser = lepton.momentum().times(total.dot(total) / (2 * along));
        legs.remove(b);
        legs.add(new Parent(top, total, Optional.of(analyser), squared * peak(top) * peak(w)));
        return;
      }
    }
    Momentum fermion = positive ? neutrino.momentum() : lepton.momentum();
    legs.add(new Parent(w, pair, Optional.of(fermion), gSquared * pair.dot(pair) * peak(w)));
  }

  private boolean isOnShell(Particle particle, Momentum momentum) {
    return Math.abs(Math.sqrt(momentum.dot(momentum)) / model.mass(particle) - 1) < ON_SHELL;
  }

  /** The squared propagator at its pole. */
  private double peak(Particle particle) {
    double massWidth = model.mass(particle) * model.width(particle);
    if (massWidth == 0) {
      throw new BadInputException(
          "",
          "A decaying %s needs a width above 0. Give it under \"widths\"."
              .formatted(particle.symbol()));
    }
    return 1 / (massWidth * massWidth);
  }
}
