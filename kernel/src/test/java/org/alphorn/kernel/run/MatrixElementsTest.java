package org.alphorn.kernel.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.model.Particle;
import org.alphorn.api.testing.TextCard;
import org.alphorn.kernel.matrixelement.MatrixElements;
import org.alphorn.kernel.matrixelement.MatrixElements.PhaseSpacePoint;
import org.alphorn.kernel.testing.TestModel;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.junit.jupiter.api.Test;

class MatrixElementsTest {
  private static final MatrixElements MIXED = elements("");

  @Property(tries = 20, seed = "1")
  void rotatingAndBoostingAPointChangesNothing(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    var rotation =
        new Rotation(random.nextDouble(), random.nextDouble(), random.nextDouble(), 0.5, true);
    double rapidity = random.nextDouble(-1, 1);
    for (String reaction : List.of("u d~ ve e+ g g", "g g t t~ Z", "u u~ W+ W- H")) {
      PhaseSpacePoint point = point(reaction, seed);
      List<List<Double>> moved = new ArrayList<>();
      for (List<Double> p : point.momenta()) {
        double[] q = new double[3];
        rotation.applyTo(new double[] {p.get(1), p.get(2), p.get(3)}, q);
        double energy = p.get(0) * Math.cosh(rapidity) + q[0] * Math.sinh(rapidity);
        double x = q[0] * Math.cosh(rapidity) + p.get(0) * Math.sinh(rapidity);
        moved.add(List.of(energy, x, q[1], q[2]));
      }
      var other =
          new PhaseSpacePoint(point.incoming(), point.outgoing(), moved, true, Map.of(), false);
      assertThat(MIXED.squared(other))
          .isPositive()
          .isCloseTo(MIXED.squared(point), withinPercentage(1e-7));
    }
  }

  @Test
  void mixingSharesAChargedCurrentBetweenDownAndStrange() {
    double plain = elements("model.cabibboSin=0").squared(point("u d~ ve e+ d d~", 1));
    double distinct = elements("model.cabibboSin=0").squared(point("u d~ ve e+ s s~", 1));
    assertThat(MIXED.squared(point("u d~ ve e+ d d~", 1)))
        .isCloseTo(0.95 * plain, withinPercentage(1e-9));
    assertThat(MIXED.squared(point("u s~ ve e+ s s~", 1)))
        .isCloseTo(0.05 * plain, withinPercentage(1e-9));
    assertThat(MIXED.squared(point("u s~ ve e+ d d~", 1)))
        .isCloseTo(0.05 * distinct, withinPercentage(1e-9));
  }

  @Test
  void particlesAlongAnAxisOrAtRestAreNoSpecialCase() {
    double t = -2 * 50 * 50;
    double s = 4 * 50 * 50;
    double gSquared = 4 * Math.PI * 0.118;
    var across =
        List.of(
            List.of(50.0, 0.0, 0.0, 50.0),
            List.of(50.0, 0.0, 0.0, -50.0),
            List.of(50.0, 50.0, 0.0, 0.0),
            List.of(50.0, -50.0, 0.0, 0.0));
    assertThat(
            MIXED.squared(
                new PhaseSpacePoint(List.of(2, 1), List.of(2, 1), across, false, Map.of(), false)))
        .isCloseTo(
            gSquared * gSquared * 4 / 9 * (s * s + t * t) / (t * t), withinPercentage(1e-10));

    double m = 80.41;
    var atRest =
        List.of(
            List.of(m / 2, 0.0, 0.0, m / 2),
            List.of(m / 2, 0.0, 0.0, -m / 2),
            List.of(m, 0.0, 0.0, 0.0));
    double g = TestModel.MODEL.electroweak().g();
    assertThat(
            MIXED.squared(
                new PhaseSpacePoint(List.of(2, -1), List.of(24), atRest, false, Map.of(), false)))
        .isCloseTo(0.95 * g * g * m * m / 12, withinPercentage(1e-10));
  }

  @Test
  void aReactionWithoutDiagramsGivesZero() {
    assertThat(MIXED.squared(point("g g ve e+", 1))).isZero();
    assertThat(MIXED.squared(point("g g Z Z", 1))).isZero();
  }

  @Test
  void aPointOffTheModelsMassShellIsRefused() {
    assertThatThrownBy(() -> elements("model.topMass=175").check(point("g g t t~", 1)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("172.5", "175");
  }

  private static MatrixElements elements(String card) {
    return new MatrixElements(TextCard.of(card), TestModel.LANES);
  }

  private static PhaseSpacePoint point(String reaction, long seed) {
    List<Particle> particles = TestModel.particles(reaction);
    List<Integer> codes = particles.stream().map(Particle::pdg).toList();
    List<List<Double>> momenta =
        Arrays.stream(TestModel.point(particles, seed))
            .map(p -> Arrays.stream(p).map(x -> x * Math.signum(p[0])).boxed().toList())
            .toList();
    return new PhaseSpacePoint(
        codes.subList(0, 2), codes.subList(2, codes.size()), momenta, true, Map.of(), false);
  }
}
