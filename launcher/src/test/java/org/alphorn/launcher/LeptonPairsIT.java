package org.alphorn.launcher;

import static org.alphorn.api.model.Particle.TAU;
import static org.alphorn.api.model.Particle.Z;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The mass window, the threshold and the polarisation of Drell-Yan pairs. */
class LeptonPairsIT {
  private static final String COMMON = "process: zjet, jets: 0, beams.sqrtS: 13000, ";

  @Test
  void aLowerLimitOnTheMassLeavesNoCeiling() throws IOException {
    Sample sample = Sample.of(COMMON + "cuts.lepton.minMass: 120, events: 500, precision: 0.002");
    assertThat(sample.crossSectionPb()).isCloseTo(16.79, withinPercentage(0.7));
    assertThat(sample.share(event -> Sample.entries(event, Z).get(0).mass() > 200)).isPositive();
    assertThat(Sample.of(COMMON + "cuts.lepton.minMass: 400, events: 0").crossSectionPb())
        .isPositive();
  }

  @Test
  void tauPairsNearTheirThresholdAreRarerByTheFactorOfAVectorCurrent() throws IOException {
    String card = COMMON + "cuts.lepton: {minMass: 4, maxMass: 5}, precision: 0.002, ";
    Sample electrons = Sample.of(card + "decays.z: electron");
    double factor =
        electrons.events().stream()
            .mapToDouble(event -> Sample.entries(event, Z).get(0).mass())
            .map(mass -> Math.sqrt(1 - 4 * 1.777 * 1.777 / (mass * mass)))
            .map(beta -> beta * (3 - beta * beta) / 2)
            .average()
            .orElseThrow();
    assertThat(factor).isCloseTo(0.78, within(0.01));
    String taus = card + "decays.z: tau, events: 0";
    assertThat(Sample.of(taus).crossSectionPb())
        .isCloseTo(factor * electrons.crossSectionPb(), withinPercentage(1));
    assertThat(Sample.of(taus + ", model.leptonThreshold: false").crossSectionPb())
        .isCloseTo(electrons.crossSectionPb(), withinPercentage(1));
  }

  /** The manual names these numbers. The statistical error is 0.004. */
  @ParameterizedTest
  @CsvSource({"mw-mz-gf, -0.22", "mz-alpha-sin, -0.15"})
  void theTauPolarisationAtThePeakFollowsTheWeakAngle(String scheme, double polarisation)
      throws IOException {
    Sample sample =
        Sample.of(
            COMMON
                + "decays.z: tau, cuts.lepton: {minMass: 86, maxMass: 96}, events: 60000,"
                + " model.electroweakScheme: "
                + scheme);
    assertThat(2 * sample.share(event -> Sample.entries(event, TAU).get(0).helicity() > 0) - 1)
        .isCloseTo(polarisation, within(0.015));
  }
}
