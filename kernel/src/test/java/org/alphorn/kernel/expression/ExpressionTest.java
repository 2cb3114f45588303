package org.alphorn.kernel.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.event.EventView;
import org.alphorn.api.event.Role;
import org.alphorn.api.model.Particle;
import org.alphorn.api.output.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
  /** Two jets, the softer one first, a positron and a neutrino. */
  private static final EventView EVENT =
      event(
          1,
          new double[] {30, -1, 0.5},
          new double[] {80, 2, -3},
          new double[] {40, 0.5, 1},
          new double[] {25, 0, 2});

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1 + 2 * 3; 7",
        "8 / 4 / 2; 1",
        "8 - 4 - 2; 2",
        "-2^2; -4",
        "2^3^2; 512",
        "2**-1; 0.5",
        "1d2 + .5; 100.5",
        "max(1, 5, 3) - min(2, 4); 3",
        "abs(cos(pi)); 1",
        "log(exp(2)) * sqrt(9); 6",
        "1 < 2 < 3; 1",
        "1 < 3 < 2; 0",
        "1 > 2 and 1 > 2 or 2 > 1; 1",
        "not 1 > 2 && 2 != 2; 0",
        "pt(jet[1]); 80",
        "PT(Jet[2]); 30",
        "eta(jet[2]); -1",
        "rapidity(jet[1]); 2",
        "ht(jet, lepton); 150",
        "count(jet); 2",
        "count(muon) + ht(muon); 0",
        "charge(electron); 1",
        "deltaEta(jet[1], jet[2]); 3"
      })
  void itMeansWhatItDoesOnPaper(String text, double value) {
    assertThat(of(text, EVENT)).isCloseTo(value, within(1e-12));
  }

  @Property(seed = "1", tries = 200)
  void pairsFollowTheClosedFormsForMasslessParticles(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    double[] a = particle(random);
    double[] b = particle(random);
    EventView event = event(1, a, b, a, b);
    double cos = Math.cos(a[2] - b[2]);
    double phi = Math.acos(cos);
    double mass = Math.sqrt(2 * a[0] * b[0] * (Math.cosh(a[1] - b[1]) - cos));

    assertThat(of("mass(jet[1], jet[2])", event))
        .isCloseTo(mass, within(1e-7))
        .isEqualTo(of("mass(jet)", event));
    assertThat(of("deltaPhi(jet[1], jet[2])", event)).isCloseTo(phi, within(1e-7));
    assertThat(of("deltaR(jet[1], jet[2])", event))
        .isCloseTo(Math.hypot(a[1] - b[1], phi), within(1e-7));
    assertThat(of("mt(lepton, neutrino)", event))
        .isCloseTo(Math.sqrt(2 * a[0] * b[0] * (1 - cos)), within(1e-7));
    assertThat(of("pt(lepton, neutrino)", event))
        .isCloseTo(Math.sqrt(a[0] * a[0] + b[0] * b[0] + 2 * a[0] * b[0] * cos), within(1e-7));
  }

  /** A run with equal beams computes one of two mirror images, if every expression allows it. */
  @Property(seed = "1", tries = 1000, maxDiscardRatio = 20)
  void whatIsCalledBeamSymmetricIs(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    double[][] particles =
        Stream.generate(() -> particle(random)).limit(4).toArray(double[][]::new);
    var expression = new Expression("key", formula(random, 3));
    double value = expression.of(event(1, particles));
    Assume.that(expression.isBeamSymmetric());
    assertThat(expression.of(event(-1, particles)))
        .isCloseTo(value, within(1e-9 * (1 + Math.abs(value))));
  }

  @Test
  void ofTwoBalancedJetsTheMoreCentralLeads() {
    double[] central = {50, 0.5, 1};
    double[] forward = {50, -2, 1 - Math.PI};
    assertThat(List.of(event(1, central, forward), event(1, forward, central)))
        .allSatisfy(event -> assertThat(of("eta(jet[1])", event)).isCloseTo(0.5, within(1e-12)));
  }

  @Test
  void anAbsentParticleLeavesTheValueOpenUnlessTheRestDecides() {
    assertThat(of("pt(jet[3]) > 10", EVENT)).isNaN();
    assertThat(of("pt(jet[3]) > 10 and pt(jet[1]) > 100", EVENT)).isZero();
    assertThat(of("pt(jet[3]) > 10 or pt(jet[1]) > 10", EVENT)).isOne();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "pt(jet[0]); counted from 1",
        "pt(jets[1]); a particle (jet,",
        "jet[1] > 3; Measure it",
        "pt(jet[1]) >; ends too early",
        "pt(jet[1]) = 3; at character 12",
        "pt(jet[1]) > 1,5; at character 15",
        "deltaR(jet); between two particles",
        "1 and 2; take conditions",
        "deltaR(jet, lepton); Name one",
        "charge(jet[1]); no flavour yet",
        "System.exit(1); no function",
        "sqrt(-pt(jet)); sqrt of -"
      })
  void aMistakeIsNamed(String text, String words) {
    assertThatThrownBy(() -> of(text, EVENT))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("key is", words);
  }

  @Test
  void deepNestingIsRefusedBeforeTheStackEnds() {
    assertThat(of("(".repeat(199) + "1" + ")".repeat(199), EVENT)).isOne();
    assertThatThrownBy(() -> of("(".repeat(5000), EVENT)).hasMessageContaining("Shorten it");
  }

  @Property(seed = "1", tries = 1000)
  void aDamagedTextGivesAValueOrAMessage(@ForAll long seed, @ForAll char stray) {
    var random = new SplittableRandom(seed);
    var text = new StringBuilder(formula(random, 2));
    text.setCharAt(
        random.nextInt(text.length()),
        random.nextBoolean() ? stray : "()[],.-e0 ".charAt(random.nextInt(10)));
    assertThat(catchThrowable(() -> of(text.toString(), EVENT)))
        .satisfiesAnyOf(
            thrown -> assertThat(thrown).isNull(),
            thrown -> assertThat(thrown).isInstanceOf(BadInputException.class));
  }

  private static double of(String text, EventView event) {
    return new Expression("key", text).of(event);
  }

  private static String formula(SplittableRandom random, int depth) {
    List<String> forms =
        depth == 0
            ? List.of(
                "2",
                "pt(jet[1])",
                "eta(jet[2])",
                "pz(lepton)",
                "rapidity(jet)",
                "deltaR(jet[1], lepton)")
            : List.of(
                "(%s + %s)",
                "(%s - %s)",
                "%s * %s",
                "%s * %s",
                "abs(%s)",
                "abs(%s)",
                "-(%s)",
                "max(%s, %s)",
                "(%s > %s)");
    String form = forms.get(random.nextInt(forms.size()));
    return depth == 0
        ? form
        : form.formatted(formula(random, depth - 1), formula(random, depth - 1));
  }

  private static double[] particle(SplittableRandom random) {
    return new double[] {
      random.nextDouble(10, 200), random.nextDouble(-3, 3), random.nextDouble(-3.14, 3.14)
    };
  }

  /** From each particle's pT, η and φ, with the z axis in some direction. */
  private static EventView event(int direction, double[]... particles) {
    List<Particle> species =
        Stream.of(21, 21, -11, 12).map(pdg -> Particle.withPdg(pdg).orElseThrow()).toList();
    List<Role> roles = List.of(Role.JET, Role.JET, Role.LEPTON, Role.NEUTRINO);
    List<Event.Entry> entries = new ArrayList<>();
    for (int i = 0; i < particles.length; i++) {
      double[] p = particles[i];
      entries.add(
          new Event.Entry(
              species.get(i),
              Event.Status.OUTGOING,
              roles.get(i),
              Event.NO_PARENT,
              0,
              0,
              p[0] * Math.cos(p[2]),
              p[0] * Math.sin(p[2]),
              direction * p[0] * Math.sinh(p[1]),
              p[0] * Math.cosh(p[1]),
              0,
              1));
    }
    return new Event(1, 1, 1, entries).view();
  }
}
