package org.alphorn.kernel.decay;

import java.util.List;
import org.alphorn.api.decay.DecayChannel.Product;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.math.Momentum;
import org.alphorn.kernel.model.Fermions;
import org.alphorn.kernel.model.VirtualPair;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * The interference in H → Z Z → f f̄ f f̄ between the two ways to pair the fermions. It needs equal
 * helicities and colours, and then by Fierz's identity the two amplitudes differ in their
 * propagators alone. It adds a tenth to four electrons at 125 GeV.
 */
record IdenticalPairs(VirtualPair bosons) {
  /** So many points give the rate of four equal leptons to 0.3%. */
  private static final int POINTS = 4000;

  /** How often two pairs of this flavour have equal helicities and colours. */
  static double share(Particle fermion, Parameters model) {
    double left = Fermions.weakCharge(fermion, -1, model.sinSquaredWeakAngle());
    double right = Fermions.weakCharge(fermion, 1, model.sinSquaredWeakAngle());
    double leftHanded = left * left / (left * left + right * right);
    return (1 - 2 * leftHanded * (1 - leftHanded)) / Fermions.colours(fermion);
  }

  /** The mean of {@link #interference} over decays with equal helicities. */
  double meanInterference(Parameters model) {
    var decays = new HiggsDecays(model, new SplitMix64(1L));
    var higgs = new Momentum(bosons.higgs(), 0, 0, 0);
    var pair = List.of(new Product(Particle.NU_E, 0), new Product(Particle.ANTI_NU_E, 0));
    var z = new Product(Particle.Z, 0, pair);
    double sum = 0;
    for (int point = 0; point < POINTS; point++) {
      sum += interference(decays.withoutInterference(higgs, List.of(z, z), bosons));
    }
    return sum / POINTS;
  }

  /** The interference over the sum of the two squares, from −1 to 1, for two decayed Z bosons. */
  double interference(List<Decayed> pair) {
    List<Decayed> first = pair.get(0).products();
    List<Decayed> second = pair.get(1).products();
    Decayed fermion = first.get(0);
    if (fermion.particle() != second.get(0).particle()
        || fermion.helicity() != second.get(0).helicity()) {
      return 0;
    }
    Complex direct =
        denominator(fermion, first.get(1)).multiply(denominator(second.get(0), second.get(1)));
    Complex crossed =
        denominator(fermion, second.get(1)).multiply(denominator(second.get(0), first.get(1)));
    double squares =
        direct.multiply(direct.conjugate()).add(crossed.multiply(crossed.conjugate())).getReal();
    return 2
        * direct.multiply(crossed.conjugate()).getReal()
        / squares
        / Fermions.colours(fermion.particle());
  }

  private Complex denominator(Decayed fermion, Decayed antifermion) {
    Momentum sum = fermion.momentum().plus(antifermion.momentum());
    return new Complex(
        sum.dot(sum) - bosons.mass() * bosons.mass(), bosons.mass() * bosons.width());
  }
}
