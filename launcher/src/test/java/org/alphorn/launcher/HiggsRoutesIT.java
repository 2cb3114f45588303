package org.alphorn.launcher;

import static org.alphorn.api.model.Particle.HIGGS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * The branching ratios at 125 GeV against the LHC Higgs working group's, from cross sections of W⁺
 * H: with {@code decays.higgs}, and with an internal Higgs boson among all other diagrams.
 */
class HiggsRoutesIT {
  private static final String COMMON = "process: custom, scale: {value: 200}, precision: 0.01, ";
  private static final String LEPTON_PAIR = "cuts.lepton: {minMass: 124.9, maxMass: 125.1}";
  private static final String BOTTOM_PAIR =
      "orders: all, cuts.bottom: {minPt: 0, maxEta: 100, minDeltaR: 0}, " + near("bottom");

  /** The part of a Breit-Wigner peak within the 15 widths in which events list it. */
  private static final double LISTED = 2 / Math.PI * Math.atan(30);

  private static double undecayed;

  @BeforeAll
  static void runUndecayed() throws IOException {
    undecayed = Sample.of(COMMON + "outgoing: [W+, H], events: 0").crossSectionPb();
  }

  @Test
  void toTwoFermions() throws IOException {
    assertRatios(decayed("bottom"), internal("b, b~", BOTTOM_PAIR), 0.582);
    assertRatios(decayed("tau"), internal("ta+, ta-", LEPTON_PAIR), 0.0627);
    assertRatios(decayed("muon"), internal("mu+, mu-", LEPTON_PAIR), 2.18e-4);
  }

  @Test
  void toFourElectronsOrMuons() throws IOException {
    String all = "cuts.lepton.minMass: 1, " + near("lepton");
    assertRatios(
        withoutTaus("zz-leptonic"),
        internal("e+, e-, mu+, mu-", all) + 2 * internal("e+, e-, e+, e-", all),
        1.24e-4);
  }

  @Test
  void toTwoElectronsOrMuonsWithNeutrinos() throws IOException {
    String all = "cuts.lepton.minMass: 1, " + near("lepton, neutrino");
    assertRatios(
        withoutTaus("ww-leptonic") + withoutTaus("zz-leptonic-neutrinos"),
        2 * internal("e+, ve, mu-, vm~", all)
            + 2 * internal("e+, ve, e-, ve~", all)
            + 4 * internal("e+, e-, vm, vm~", all),
        1.055e-2);
  }

  private static void assertRatios(double decayed, double internal, double expected) {
    assertThat(decayed).as("decays.higgs").isCloseTo(expected, withinPercentage(5));
    assertThat(internal).as("internal").isCloseTo(expected, withinPercentage(5));
  }

  private static String near(String particles) {
    return "cuts.expressions: ['abs(mass(%s) - 125) < 0.1']".formatted(particles);
  }

  private static double withoutTaus(String mode) throws IOException {
    return decayed(mode + ", cuts.expressions: ['count(tau) == 0']");
  }

  private static double decayed(String mode) throws IOException {
    String keys = "outgoing: [W+, H], events: 0, decays.higgs: " + mode;
    return Sample.of(COMMON + keys).crossSectionPb() / undecayed;
  }

  private static double internal(String products, String window) throws IOException {
    String keys = "outgoing: [W+, %s], events: 2000, %s".formatted(products, window);
    Sample sample = Sample.of(COMMON + keys);
    return sample.crossSectionPb()
        * sample.share(
            event ->
                Sample.entries(event, HIGGS).stream()
                    .anyMatch(higgs -> Math.abs(higgs.mass() - 125) < 15 * 0.0041))
        / (LISTED * undecayed);
  }
}
