package org.alphorn.kernel.run;

import static org.alphorn.api.model.Particle.GLUON;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.amplitude.Amplitude;
import org.alphorn.kernel.amplitude.Leg;
import org.alphorn.kernel.amplitude.Workspace;
import org.alphorn.kernel.channel.Channel;
import org.alphorn.kernel.channel.Member;
import org.alphorn.kernel.process.Spins;
import org.alphorn.kernel.testing.Physics;
import org.alphorn.kernel.trial.Integrand;

/** The Ward identity for the amplitudes that a run uses, ordered and summed over colours. */
final class GaugeInvariance {
  private static final int MOST_CHANNELS = 12;

  /** The helicity that polarises a gluon along its momentum. */
  private static final int PURE_GAUGE = 0;

  private GaugeInvariance() {}

  static void check(Setup setup) {
    List<Channel> channels =
        setup.integrands.stream()
            .map(Integrand::channel)
            .filter(channel -> channel.members().get(0).particles().contains(GLUON))
            .toList();
    assertThat(channels).isNotEmpty();
    for (int i = 0; i < channels.size(); i += 1 + channels.size() / MOST_CHANNELS) {
      Member member = channels.get(i).members().get(0);
      List<Leg> ordered =
          IntStream.range(0, member.exactLegs().size())
              .mapToObj(leg -> member.exactLegs().get(member.legOfExact().indexOf(leg)))
              .toList();
      check(setup, ordered, channels.get(i).amplitude(), result -> result.leading(0));
      Amplitude exact = setup.amplitudes.fullColour(member.exactLegs()).orElseThrow();
      check(setup, member.exactLegs(), exact, result -> result.squared(0));
    }
  }

  private static void check(
      Setup setup, List<Leg> legs, Amplitude amplitude, ToDoubleFunction<Workspace> square) {
    var workspace = new Workspace(Physics.LANES);
    workspace.load(amplitude);
    workspace.setAlphaS(0, 0.1);
    setMomenta(workspace, legs, setup);
    for (int leg = 0; leg < legs.size(); leg++) {
      List<Integer> options = Spins.helicities(legs.get(leg), setup.model);
      workspace.set(leg, Workspace.HELICITY, 0, options.get(leg % options.size()));
    }
    int gluon = legs.indexOf(new Leg(GLUON, Leg.FREE));
    ToDoubleFunction<Integer> withHelicity =
        helicity -> {
          workspace.set(gluon, Workspace.HELICITY, 0, helicity);
          workspace.run();
          return Math.abs(square.applyAsDouble(workspace));
        };
    double physical = withHelicity.applyAsDouble(1) + withHelicity.applyAsDouble(-1);
    assertThat(withHelicity.applyAsDouble(PURE_GAUGE)).as("%s", legs).isLessThan(1e-20 * physical);
  }

  /** Any two massless legs come in. */
  private static void setMomenta(Workspace workspace, List<Leg> legs, Setup setup) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, legs.size()).boxed().toList());
    order.sort(Comparator.comparingDouble(leg -> setup.model.mass(legs.get(leg).particle())));
    List<Particle> particles = order.stream().map(leg -> legs.get(leg).particle()).toList();
    double[][] p = Physics.point(particles, setup.model, 3);
    for (int i = 0; i < p.length; i++) {
      double mass = setup.model.mass(particles.get(i));
      double analyser = mass * mass / (2 * (p[i][0] - p[i][1]));
      for (int mu = 0; mu < 4; mu++) {
        workspace.set(order.get(i), mu, 0, p[i][mu]);
        workspace.set(order.get(i), Workspace.ANALYSER + mu, 0, mu < 2 ? analyser : 0);
      }
    }
  }
}
