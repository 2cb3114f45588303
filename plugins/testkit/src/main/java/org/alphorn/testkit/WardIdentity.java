package org.alphorn.testkit;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.amplitude.Amplitude;
import org.alphorn.kernel.amplitude.Amplitudes;
import org.alphorn.kernel.amplitude.Leg;
import org.alphorn.kernel.amplitude.Workspace;
import org.alphorn.kernel.math.Momentum;
import org.alphorn.kernel.physics.Physics;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.kernel.subprocess.ColourOrdering;
import org.alphorn.kernel.subprocess.FlavourAssignment;
import org.alphorn.kernel.subprocess.Spins;
import org.apache.commons.rng.core.source64.SplitMix64;

/** Polarises a gluon along its momentum, which must make the amplitudes of a run vanish. */
record WardIdentity(Amplitudes amplitudes, Parameters model, Lanes lanes) {
  private static final int MAX_ORDERINGS = 12;

  /** The helicity that stands for that polarisation. */
  private static final int PURE_GAUGE = 0;

  /**
   * Returns the largest ratio of the pure-gauge square to the physical one, colour-ordered or
   * summed over colours. It is empty without gluons.
   */
  static OptionalDouble largestResidue(Physics physics) {
    var check =
        new WardIdentity(
            physics.orderingSet().amplitudes(), physics.orderingSet().model(), physics.lanes());
    List<ColourOrdering> orderings =
        physics.orderingSet().orderings().stream()
            .filter(ordering -> ordering.flavours().get(0).particles().contains(Particle.GLUON))
            .toList();
    return IntStream.iterate(
            0, i -> i < orderings.size(), i -> i + 1 + orderings.size() / MAX_ORDERINGS)
        .mapToDouble(i -> check.residue(orderings.get(i)))
        .max();
  }

  private double residue(ColourOrdering ordering) {
    FlavourAssignment flavours = ordering.flavours().get(0);
    List<Leg> fullColour = flavours.fullColourLegs();

    return Math.max(
        residue(flavours.orderedLegs(), ordering.amplitude(), result -> result.leadingColour(0)),
        residue(
            fullColour,
            amplitudes.fullColour(fullColour).orElseThrow(),
            result -> result.fullColour(0)));
  }

  private double residue(List<Leg> legs, Amplitude amplitude, ToDoubleFunction<Workspace> square) {
    var workspace = new Workspace(lanes);
    workspace.load(amplitude);
    workspace.setAlphaS(0, 0.1);
    setMomenta(workspace, legs);
    int gluon = legs.indexOf(new Leg(Particle.GLUON, Leg.FREE));
    var random = new SplitMix64(1L);
    double physical = 0;
    double gauge = 0;
    // Any one choice of helicities may have no amplitude at all.
    for (int choice = 0; choice < 2 * legs.size(); choice++) {
      for (int leg = 0; leg < legs.size(); leg++) {
        List<Integer> options = Spins.helicities(legs.get(leg), model);
        workspace.set(leg, Workspace.HELICITY, 0, options.get(random.nextInt(options.size())));
      }
      workspace.run();
      physical += Math.abs(square.applyAsDouble(workspace));
      workspace.set(gluon, Workspace.HELICITY, 0, PURE_GAUGE);
      workspace.run();
      gauge += Math.abs(square.applyAsDouble(workspace));
    }
    return gauge / physical;
  }

  /** A point without any symmetry, at which two massless legs come in. */
  private void setMomenta(Workspace workspace, List<Leg> legs) {
    List<Integer> order =
        IntStream.range(0, legs.size())
            .boxed()
            .sorted(Comparator.comparingDouble(leg -> model.mass(legs.get(leg).particle())))
            .toList();
    var random = new SplitMix64(3L);
    var total = new Momentum(0, 0, 0, 0);
    for (int place = 2; place < order.size(); place++) {
      double mass = model.mass(legs.get(order.get(place)).particle());
      boolean last = place == order.size() - 1;
      double x = last ? -total.x() : random.nextDouble(-200, 200);
      double y = last ? -total.y() : random.nextDouble(-200, 200);
      double z = random.nextDouble(-200, 200);
      var momentum = new Momentum(Math.sqrt(mass * mass + x * x + y * y + z * z), x, y, z);
      total = total.plus(momentum);
      double analyser = mass * mass / (2 * (momentum.energy() - x));
      for (int mu = 0; mu < 4; mu++) {
        workspace.set(order.get(place), mu, 0, momentum.component(mu));
        workspace.set(order.get(place), Workspace.ANALYSER + mu, 0, mu < 2 ? analyser : 0);
      }
    }
    workspace.setIncoming(order.get(0), 0, (total.energy() + total.z()) / 2, 1);
    workspace.setIncoming(order.get(1), 0, (total.energy() - total.z()) / 2, -1);
  }
}
