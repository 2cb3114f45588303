package org.alphorn.kernel.run;

import java.util.List;
import org.alphorn.api.model.Particle;
import org.alphorn.api.process.Cut;
import org.alphorn.api.process.Cuts;
import org.alphorn.kernel.channel.Channel;
import org.alphorn.kernel.decay.PairMasses;
import org.alphorn.kernel.setup.Setup;
import org.alphorn.kernel.trial.Integrand;

/**
 * Which of the model's choices can move a run's answer by a percent.
 *
 * @param higgsDecays whether a Higgs boson is internal or decays
 * @param leptonThreshold whether the mass of a pair from a Z or photon comes near its threshold
 */
public record Sensitivities(boolean higgsDecays, boolean leptonThreshold) {
  /** Above so many times its threshold, a photon's pair is within 0.1% of a massless one. */
  private static final double NEAR = 5;

  static Sensitivities of(Setup setup) {
    List<Channel> channels = setup.integrands.stream().map(Integrand::channel).toList();
    double minMass = 0;
    for (Cut cut : setup.conditions.cuts()) {
      minMass = Math.max(minMass, cut instanceof Cuts.MassWindow window ? window.least() : 0);
    }
    double lightest = minMass / NEAR;
    return new Sensitivities(
        channels.stream().anyMatch(Sensitivities::hasHiggsDecay),
        channels.stream().anyMatch(channel -> hasPairAbove(lightest, channel)));
  }

  private static boolean hasHiggsDecay(Channel channel) {
    var state = channel.finalState();
    return channel.amplitude().lines().stream().anyMatch(line -> line.particle() == Particle.HIGGS)
        || state.onShellDecays().stream()
            .anyMatch(decay -> state.particles().get(decay.parent()) == Particle.HIGGS);
  }

  private static boolean hasPairAbove(double threshold, Channel channel) {
    return channel.finalState().decays().stream()
        .filter(decay -> decay.boson() == Particle.Z)
        .flatMap(decay -> decay.channels().stream().map(PairMasses::of))
        .anyMatch(masses -> masses.first() + masses.second() > threshold);
  }
}
