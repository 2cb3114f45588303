package org.alphorn.kernel.model;

import static org.alphorn.api.model.Particle.HIGGS;
import static org.alphorn.api.model.Particle.W_MINUS;
import static org.alphorn.api.model.Particle.W_PLUS;
import static org.alphorn.api.model.Particle.Z;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.alphorn.api.card.BadInputException;
import org.alphorn.api.testing.TextCard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelTest {
  /** The paper's printed values, which it rounds to about a part in 10⁴. */
  @ParameterizedTest
  @CsvSource({
    "alpha-gf-sin, 0.6497, 79.98, 91.20, 128.89",
    "mw-gf-sin, 0.6532, 80.41, 91.695, 127.51",
    "mz-alpha-sin, 0.6497, 79.97, 91.188, 128.89",
    "mw-mz-gf, 0.6532, 80.41, 91.188, 132.42"
  })
  void schemesDeriveThePapersValues(String scheme, double g, double w, double z, double overAlpha) {
    StandardModel model = read("model.electroweakScheme=" + scheme);
    assertThat(model.electroweak().g()).isCloseTo(g, withinPercentage(0.02));
    assertThat(model.mass(W_PLUS)).isCloseTo(w, withinPercentage(0.02));
    assertThat(model.mass(Z)).isCloseTo(z, withinPercentage(0.02));
    assertThat(1 / model.alphaEm()).isCloseTo(overAlpha, withinPercentage(0.02));
  }

  @Test
  void widthsAreAlpgensAtItsInputs() {
    StandardModel model = read("model.wMass=80.419 model.bottomMass=4.7");
    assertThat(model.width(W_MINUS)).isCloseTo(2.0481, within(1e-4));
    assertThat(model.width(Z)).isCloseTo(2.4419, within(1e-3));
  }

  @Test
  void atTreeLevelALightHiggsHasTheWidthOfItsBottomPair() {
    double velocity = Math.sqrt(1 - 4 * Math.pow(4.75 / 125, 2));
    double width =
        3 * 1.16639e-5 * 125 * 4.75 * 4.75 * Math.pow(velocity, 3) / (4 * Math.sqrt(2) * Math.PI);
    assertThat(read("model.higgsDecays=tree-level").width(HIGGS))
        .isCloseTo(width, withinPercentage(1e-8));
  }

  @Test
  void anInputThatTheSchemeDerivesIsRefused() {
    assertThatThrownBy(() -> read("model.sinSquaredWeakAngle=0.24"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("model.sinSquaredWeakAngle", "mw-mz-gf");
  }

  private static StandardModel read(String card) {
    return ModelSettings.read(TextCard.of(card));
  }
}
