package org.alphorn.kernel.decay;

import static org.alphorn.api.model.Particle.HIGGS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.alphorn.api.decay.DecayChannel;
import org.alphorn.api.decay.DecayChannel.Product;
import org.alphorn.api.model.Particle;
import org.alphorn.api.testing.TextCard;
import org.alphorn.kernel.model.HiggsWidths;
import org.alphorn.kernel.model.ModelSettings;
import org.alphorn.kernel.model.StandardModel;
import org.alphorn.kernel.testing.TestModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The corrected decays against the numbers of the LHC Higgs working group. */
class HiggsRatiosTest {
  private static final Map<String, List<DecayChannel>> MODES =
      new HiggsDecayer().modes(HIGGS, TestModel.MODEL);

  @ParameterizedTest
  @CsvSource({
    "bottom, 0.582",
    "tau, 0.0627",
    "muon, 2.18e-4",
    "charm, 0.0289",

    // The group's 0.0819 holds an electroweak correction of 5%, which is left out here.
    "gluon, 0.0780",
    "photon, 2.27e-3",
    "z-photon, 1.53e-3",
    "ww, 0.214",
    "zz, 0.0262"
  })
  void ratiosAt125GeV(String mode, double ratio) {
    assertThat(sum(MODES.get(mode).stream())).isCloseTo(ratio, withinPercentage(5));
  }

  @Test
  void fourLeptonsAt125GeV() {
    Predicate<Particle> light = each -> Math.abs(each.pdg()) == 11 || Math.abs(each.pdg()) == 13;
    assertThat(ratio(light, 4, 0)).isCloseTo(1.24e-4, withinPercentage(5));
    assertThat(ratio(light, 2, 2)).isCloseTo(1.055e-2, withinPercentage(5));
  }

  @ParameterizedTest
  @CsvSource({
    "100, 0.00246",
    "125, 0.00409",
    "140, 0.00812",
    "160, 0.0831",
    "200, 1.43",
    "300, 8.43",
    "400, 29.2",
    "500, 68.0",
    "800, 304"
  })
  void widths(double mass, double width) {
    assertThat(model("model.higgsMass=" + mass).width(HIGGS)).isCloseTo(width, withinPercentage(5));
  }

  @Property(tries = 25, seed = "1")
  void everyMassHasAWidth(@ForAll @DoubleRange(min = 1, max = 3000) double mass) {
    assertThat(new HiggsWidths(model("model.higgsMass=" + mass)).total()).isFinite().isPositive();
  }

  @Test
  void theCardsWidthDividesThePartialWidths() {
    StandardModel wide = model("model.higgsWidth=" + 2 * TestModel.MODEL.width(HIGGS));
    assertThat(sum(new HiggsDecayer().modes(HIGGS, wide).get("inclusive").stream()))
        .isCloseTo(0.5, withinPercentage(1e-9));
    assertThat(sum(MODES.get("inclusive").stream())).isCloseTo(1, withinPercentage(1e-9));
  }

  private static double ratio(Predicate<Particle> lepton, int leptons, int neutrinos) {
    return sum(
        MODES.get("inclusive").stream()
            .filter(
                channel ->
                    count(channel.products(), lepton) == leptons
                        && count(channel.products(), Particle::isNeutrino) == neutrinos));
  }

  private static int count(List<Product> products, Predicate<Particle> kind) {
    return products.stream()
        .mapToInt(each -> (kind.test(each.particle()) ? 1 : 0) + count(each.products(), kind))
        .sum();
  }

  private static double sum(Stream<DecayChannel> channels) {
    return channels.mapToDouble(DecayChannel::branchingRatio).sum();
  }

  private static StandardModel model(String card) {
    return ModelSettings.read(TextCard.of(card));
  }
}
