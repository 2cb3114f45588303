package org.alphorn.kernel.amplitude;

import static org.alphorn.api.model.Particle.GLUON;
import static org.alphorn.api.model.Particle.PHOTON;
import static org.alphorn.kernel.testing.TestModel.MODEL;
import static org.alphorn.kernel.testing.TestModel.dot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.math.Combinatorics;
import org.alphorn.kernel.subprocess.Spins;
import org.alphorn.kernel.testing.TestModel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AmplitudeLawsTest {
  private static final Amplitudes QCD = new Amplitudes(MODEL, OptionalInt.of(0), TestModel.LANES);

  /** Makes g_s one. */
  private static final double ALPHA_S = 1 / (4 * Math.PI);

  /** All legs are outgoing, with the electroweak order after them. */
  @ParameterizedTest
  @CsvSource({
    "g g g g, 0",
    "g g g g g g g g, 0",
    "g g t t~ g g g g g, 0",
    "u~ u~ u u g g g, 0",
    "g g u u~ d d~ b b~ g g, 0",
    "u~ d g g g g g g ve e+, 2",
    "g u~ d u u~ g g g ve e+, 2",
    "g g t t~ g g g g e- e+, 2",
    "g g t t~ g g H, 1",
    "u~ d~ u d g W+ W- Z, 99"
  })
  void amplitudeVanishesWhenAGluonIsPolarisedAlongItsMomentum(String symbols, int order) {
    assertWardIdentity(
        symbols, GLUON, new Amplitudes(MODEL, OptionalInt.of(order), TestModel.LANES));
  }

  @ParameterizedTest
  @ValueSource(strings = {"u~ d a W+", "u~ u a a W+ W-", "u~ d g a W+ Z H", "g g t t~ a H"})
  void amplitudeVanishesWhenAPhotonIsPolarisedAlongItsMomentum(String symbols) {
    var stable = MODEL.withoutWidths();
    assertWardIdentity(
        symbols, PHOTON, new Amplitudes(stable, OptionalInt.empty(), TestModel.LANES));
  }

  /** Parke and Taylor, Phys. Rev. Lett. 56 (1986) 2459. */
  @Property(tries = 60, seed = "1")
  void orderedGluonAmplitudeMeetsTheMhvFormula(
      @ForAll @IntRange(min = 4, max = 12) int n, @ForAll long seed) {
    List<Particle> gluons = Collections.nCopies(n, GLUON);
    double[][] p = TestModel.point(gluons, seed);
    var random = new SplittableRandom(seed);
    int a = random.nextInt(n - 1);
    int b = random.nextInt(a + 1, n);
    int[] helicities = IntStream.range(0, n).map(leg -> leg == a || leg == b ? -1 : 1).toArray();
    Amplitude amplitude = QCD.ordered(Spins.polarised(gluons, MODEL).get(0)).orElseThrow();

    double expected =
        Math.pow(invariant(p, a, b), 4) / ring(p, IntStream.range(0, n).boxed().toList());
    assertThat(run(amplitude, p, helicities).leadingColour(0))
        .isCloseTo(expected, withinPercentage(1e-6));
  }

  @Property(tries = 40, seed = "2")
  void orderedQuarkLineAmplitudeMeetsTheMhvFormula(
      @ForAll @IntRange(min = 4, max = 10) int n, @ForAll long seed) {
    List<Leg> legs = new ArrayList<>(Collections.nCopies(n, new Leg(GLUON, Leg.FREE)));
    legs.set(0, new Leg(Particle.UP, -1));
    legs.set(n - 1, new Leg(Particle.ANTI_UP, 1));
    double[][] p = TestModel.point(legs.stream().map(Leg::particle).toList(), seed);
    int minus = new SplittableRandom(seed).nextInt(1, n - 1);
    int[] helicities =
        IntStream.range(0, n).map(leg -> leg == 0 || leg == minus ? -1 : 1).toArray();

    double expected =
        Math.pow(invariant(p, 0, minus), 3)
            * invariant(p, n - 1, minus)
            / ring(p, IntStream.range(0, n).boxed().toList());
    assertThat(run(QCD.ordered(legs).orElseThrow(), p, helicities).leadingColour(0))
        .isCloseTo(expected, withinPercentage(1e-6));
  }

  /** Up to five gluons the colour sum is exactly Nⁿ⁻²(N² − 1) times the sum over orderings. */
  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6, 7, 8})
  void allOrderingsInOneProgramMeetTheMhvFormula(int n) {
    List<Particle> gluons = Collections.nCopies(n, GLUON);
    double[][] p = TestModel.point(gluons, n);
    int[] helicities = IntStream.range(0, n).map(leg -> leg < 2 ? -1 : 1).toArray();
    double expected = 0;
    for (List<Integer> order : Combinatorics.permutations(IntStream.range(1, n).boxed().toList())) {
      List<Integer> ring = new ArrayList<>(order);
      ring.add(0);
      expected += Math.pow(invariant(p, 0, 1), 4) / ring(p, ring);
    }
    Workspace result =
        run(QCD.fullColour(Spins.polarised(gluons, MODEL).get(0)).orElseThrow(), p, helicities);

    assertThat(result.leadingColour(0)).isCloseTo(expected, withinPercentage(1e-7));
    if (n <= 5) {
      assertThat(result.fullColour(0))
          .isCloseTo(Math.pow(3, n - 2) * 8 * expected, withinPercentage(1e-9));
    }
  }

  private static void assertWardIdentity(String symbols, Particle boson, Amplitudes amplitudes) {
    List<Particle> particles = TestModel.particles(symbols);
    double[][] p = TestModel.point(particles, 7);
    List<Leg> legs =
        Spins.polarised(particles, MODEL).stream()
            .filter(each -> amplitudes.fullColour(each).isPresent())
            .findFirst()
            .orElseThrow();
    Amplitude amplitude = amplitudes.fullColour(legs).orElseThrow();
    int[] helicities = new int[legs.size()];
    for (int leg = 0; leg < helicities.length; leg++) {
      List<Integer> options = Spins.helicities(legs.get(leg), MODEL);
      helicities[leg] = options.get(leg % options.size());
    }
    double physical = run(amplitude, p, helicities).fullColour(0);
    assertThat(physical).isPositive();
    for (int leg = 0; leg < helicities.length; leg++) {
      if (particles.get(leg) == boson) {
        int[] pureGauge = helicities.clone();
        pureGauge[leg] = 0;
        // Rounding leaves the square near 1e-28; a wrong sign or vertex leaves order one.
        assertThat(Math.abs(run(amplitude, p, pureGauge).fullColour(0)) / physical)
            .isLessThan(1e-20);
      }
    }
  }

  private static Workspace run(Amplitude amplitude, double[][] p, int[] helicities) {
    var workspace = new Workspace(TestModel.LANES);
    workspace.load(amplitude);
    workspace.setAlphaS(0, ALPHA_S);
    for (int leg = 0; leg < p.length; leg++) {
      workspace.set(leg, Workspace.HELICITY, 0, helicities[leg]);
      for (int mu = 0; mu < 4; mu++) {
        workspace.set(leg, mu, 0, p[leg][mu]);
      }
    }
    workspace.run();
    return workspace;
  }

  private static double ring(double[][] p, List<Integer> order) {
    double product = 1;
    for (int i = 0; i < order.size(); i++) {
      product *= invariant(p, order.get(i), order.get((i + 1) % order.size()));
    }
    return product;
  }

  private static double invariant(double[][] p, int a, int b) {
    return Math.abs(2 * dot(p[a], p[b]));
  }
}
