package org.alphorn.launcher;

import static org.alphorn.api.model.Particle.HIGGS;
import static org.alphorn.api.model.Particle.PHOTON;
import static org.alphorn.api.model.Particle.TOP;
import static org.alphorn.api.model.Particle.W_PLUS;
import static org.alphorn.api.model.Particle.Z;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.alphorn.api.output.Event;
import org.junit.jupiter.api.Test;

/** The resonances that events list, whose masses a shower keeps. */
class ResonancesIT {
  private static final String COMMON =
      "process: custom, scale.value: 91.188, cuts.lepton: {minPt: 20, maxEta: 2.5}, ";

  @Test
  void aWThatRadiatesInItsDecayIsListedWithThePhoton() throws IOException {
    Sample sample =
        Sample.of("process: custom, outgoing: [e+, ve, a], cuts.lepton: {minPt: 25, maxEta: 2.5}");
    Predicate<Event> radiative = event -> Sample.entries(event, PHOTON).get(0).parent() >= 0;
    // The momenta alone show the peak in the mass of all three.
    Predicate<Event> atPeak = event -> Math.abs(outgoingMass(event) - 80.41) < 4;
    assertThat(sample.share(atPeak)).isGreaterThan(0.1);
    assertThat(sample.share(atPeak.and(radiative.negate()))).isLessThan(0.001);
    assertThat(sample.share(radiative)).isCloseTo(0.16, within(0.03));
    for (Event event : sample.events()) {
      assertThat(Sample.entries(event, W_PLUS))
          .hasSizeLessThan(2)
          .allSatisfy(w -> assertThat(w.mass()).isCloseTo(80.41, within(15 * 2.05)));
    }
  }

  /** The tolerance allows for the widths, the interference and 3% of statistical error. */
  @Test
  void listedTopsAndBosonsComeAtTheRatesOfTheirOnShellProduction() throws IOException {
    Sample sample = Sample.of(COMMON + "outgoing: [e+, ve, b, b~], orders: all, events: 60000");
    String pair = "decays.w: electron, " + likeBottom("decayQuark[1]", "decayQuark[2]");
    String top = likeBottom("decayQuark[1]", "bottom[1]");
    assertRate(sample.listing(TOP), "outgoing: [t, b~], decays.top: electron, " + top);
    assertRate(sample.listing(Z), "outgoing: [W+, Z], decays.z: bottom, " + pair);
    assertRate(sample.listing(HIGGS), "outgoing: [W+, H], decays.higgs: bottom, " + pair);
    for (Event event : sample.events()) {
      for (Event.Entry entry : event.entries()) {
        if (entry.status() == Event.Status.RESONANCE) {
          assertThat(Sample.products(event, entry).stream().mapToDouble(Event.Entry::energy).sum())
              .isCloseTo(entry.energy(), withinPercentage(1e-6));
        }
      }
    }
  }

  private static void assertRate(double listed, String onShell) throws IOException {
    double expected = Sample.of(COMMON + onShell + ", events: 0").crossSectionPb();
    assertThat(listed).as(onShell).isCloseTo(expected, withinPercentage(12));
  }

  /** The default {@code cuts.bottom}, for quarks from decays. */
  private static String likeBottom(String first, String second) {
    return "cuts.expressions: ['min(pt(A), pt(B)) > 20', 'max(abs(eta(A)), abs(eta(B))) < 2.5', 'deltaR(A, B) > 0.7']"
        .replace("A", first)
        .replace("B", second);
  }

  private static double outgoingMass(Event event) {
    double energy = sum(event, Event.Entry::energy);
    double pz = sum(event, Event.Entry::pz);
    return Math.sqrt(energy * energy - pz * pz);
  }

  private static double sum(Event event, ToDoubleFunction<Event.Entry> component) {
    return event.entries().stream()
        .filter(each -> each.status() == Event.Status.OUTGOING)
        .mapToDouble(component)
        .sum();
  }
}
