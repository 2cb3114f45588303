package org.alphorn.kernel.decay;

import static org.alphorn.api.model.Particle.HIGGS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.alphorn.api.decay.DecayChannel;
import org.alphorn.api.model.Particle;
import org.alphorn.api.testing.TextCard;
import org.alphorn.kernel.amplitude.Amplitudes;
import org.alphorn.kernel.amplitude.Leg;
import org.alphorn.kernel.amplitude.Workspace;
import org.alphorn.kernel.math.Momentum;
import org.alphorn.kernel.model.ModelSettings;
import org.alphorn.kernel.model.StandardModel;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.kernel.subprocess.Spins;
import org.alphorn.kernel.testing.TestModel;
import org.apache.commons.math3.distribution.CauchyDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HiggsDecaysTest {
  private static final int POINTS = 40_000 * Lanes.GROUP;

  /** Four leptons: the electron's pair, then the muon's, each with its fermion first. */
  private record Leptons(List<Momentum> momenta, double weight) {
    double mass(int a, int b) {
      return Math.sqrt(2 * momenta.get(a).dot(momenta.get(b)));
    }
  }

  private static final List<ToDoubleFunction<Leptons>> OBSERVABLES =
      List.of(
          leptons -> Math.min(leptons.mass(0, 1), leptons.mass(2, 3)),
          leptons -> Math.max(leptons.mass(0, 1), leptons.mass(2, 3)),
          leptons -> leptons.mass(0, 2),
          leptons -> leptons.mass(1, 2));

  private final SplitMix64 random = new SplitMix64(1L);

  /** The decayer has closed forms; here the amplitude is integrated over four-body phase space. */
  @ParameterizedTest
  @CsvSource({
    "125, ww-electron-muon, ve e+ mu- vm~, 2",
    "170, ww-electron-muon, ve e+ mu- vm~, 2",
    "125, zz-electron-muon, e- e+ mu- mu+, 1",
    "200, zz-electron-muon, e- e+ mu- mu+, 1"
  })
  void fourLeptonsFollowTheAmplitude(double mass, String mode, String symbols, int charges) {
    StandardModel model =
        ModelSettings.read(TextCard.of("model.higgsDecays=tree-level model.higgsMass=" + mass));
    List<Leptons> weighted = weightedByAmplitude(model, TestModel.particles(symbols));

    var width = new SummaryStatistics();
    weighted.forEach(point -> width.addValue(charges * point.weight()));
    double tauWidth =
        Math.pow(model.electroweak().g() * 1.777 / model.mass(Particle.W_PLUS), 2)
            * mass
            / (32 * Math.PI)
            * Math.pow(1 - Math.pow(2 * 1.777 / mass, 2), 1.5);
    assertThat(error(width)).isLessThan(0.02 * width.getMean());
    assertThat(tauWidth * ratio(mode, model) / ratio("tau", model))
        .isCloseTo(width.getMean(), within(4 * error(width)));

    List<Leptons> decayed = decayed(model, mode);
    for (ToDoubleFunction<Leptons> observable : OBSERVABLES) {
      var sample = new SummaryStatistics();
      decayed.forEach(leptons -> sample.addValue(observable.applyAsDouble(leptons)));
      var deviation = new SummaryStatistics();
      double mean = sample.getMean();
      double norm = charges / width.getMean();
      weighted.forEach(
          point ->
              deviation.addValue(norm * point.weight() * (observable.applyAsDouble(point) - mean)));
      assertThat(deviation.getMean())
          .isCloseTo(0, within(4 * Math.hypot(error(sample), error(deviation))));
    }
  }

  @Test
  void theModesShareTheWholeAndAHeavyHiggsGivesTwiceAsManyWsAsZs() {
    StandardModel heavy = ModelSettings.read(TextCard.of("model.higgsMass=3000"));
    assertThat(ratio("ww", heavy) / ratio("zz", heavy)).isCloseTo(2, withinPercentage(0.5));
    assertThat(
            List.of(
                    "muon",
                    "tau",
                    "strange",
                    "charm",
                    "bottom",
                    "top",
                    "gluon",
                    "photon",
                    "z-photon",
                    "ww",
                    "zz")
                .stream()
                .mapToDouble(mode -> ratio(mode, TestModel.MODEL))
                .sum())
        .isCloseTo(1, within(1e-12));
  }

  /** Half of the pairs' masses are even and half at the boson's peak. Decays are isotropic. */
  private List<Leptons> weightedByAmplitude(StandardModel model, List<Particle> leptons) {
    double mass = model.mass(HIGGS);
    var higgs = new Momentum(mass, 0, 0, 0);
    var directions = new Directions(random);
    Particle boson = leptons.get(0).isNeutrino() ? Particle.W_PLUS : Particle.Z;
    var peak = new CauchyDistribution(model.mass(boson), model.width(boson) / 2);
    DoubleSupplier draw =
        () ->
            random.nextBoolean()
                ? mass * random.nextDouble()
                : peak.inverseCumulativeProbability(random.nextDouble());
    DoubleUnaryOperator density = m -> (1 / mass + peak.density(m)) / 2;
    List<Leptons> points = new ArrayList<>();
    for (int point = 0; point < POINTS; point++) {
      var drawn = new PairMasses(draw.getAsDouble(), draw.getAsDouble());
      boolean inside = Math.min(drawn.first(), drawn.second()) > 0 && drawn.fitIn(mass * mass);
      PairMasses masses = inside ? drawn : new PairMasses(1, 1);
      Momentum along = directions.product(higgs, mass);
      List<Momentum> bosons = masses.given(along, higgs.minus(along));
      Momentum a = directions.product(bosons.get(0), masses.first());
      Momentum b = directions.product(bosons.get(1), masses.second());
      double velocity =
          2 * Math.sqrt(Math.pow(bosons.get(0).energy(), 2) - Math.pow(masses.first(), 2)) / mass;
      double jacobian =
          DoubleStream.of(masses.first(), masses.second())
              .map(m -> m / (Math.PI * density.applyAsDouble(m)))
              .reduce(inside ? 1 : 0, (x, y) -> x * y);
      points.add(
          new Leptons(
              List.of(a, bosons.get(0).minus(a), b, bosons.get(1).minus(b)),
              jacobian * velocity / Math.pow(8 * Math.PI, 3) / (2 * mass)));
    }
    double[] squares = squares(model, leptons, points);
    return IntStream.range(0, POINTS)
        .mapToObj(i -> new Leptons(points.get(i).momenta(), points.get(i).weight() * squares[i]))
        .toList();
  }

  private static double[] squares(
      StandardModel model, List<Particle> leptons, List<Leptons> points) {
    List<Particle> particles = new ArrayList<>(leptons);
    particles.add(HIGGS);
    var higgs = new Momentum(-model.mass(HIGGS), 0, 0, 0);
    var amplitudes = new Amplitudes(model, OptionalInt.empty(), TestModel.LANES);
    var workspace = new Workspace(TestModel.LANES);
    double[] squares = new double[points.size()];
    for (List<Leg> legs : Spins.polarised(particles, model)) {
      if (amplitudes.fullColour(legs).isEmpty()) {
        continue;
      }
      workspace.load(amplitudes.fullColour(legs).orElseThrow());
      for (int from = 0; from < squares.length; from += Lanes.GROUP) {
        for (int lane = 0; lane < Lanes.GROUP; lane++) {
          for (int leg = 0; leg < legs.size(); leg++) {
            Momentum p = leg < 4 ? points.get(from + lane).momenta().get(leg) : higgs;
            workspace.set(leg, Workspace.HELICITY, lane, legs.get(leg).helicity());
            for (int mu = 0; mu < 4; mu++) {
              workspace.set(leg, mu, lane, p.component(mu));
            }
          }
        }
        workspace.run();
        for (int lane = 0; lane < Lanes.GROUP; lane++) {
          squares[from + lane] += workspace.fullColour(lane);
        }
      }
    }
    return squares;
  }

  /** The first boson is the W⁺; which family it gives does not matter to the shapes. */
  private List<Leptons> decayed(StandardModel model, String mode) {
    var higgs = new Momentum(Math.hypot(model.mass(HIGGS), 50), 30, 0, 40);
    var decays = new OnShellDecays(model, true, random);
    List<DecayChannel> channels = new HiggsDecayer().modes(HIGGS, model).get(mode);
    return IntStream.range(0, 40_000)
        .mapToObj(
            i ->
                new Leptons(
                    decays.decay(HIGGS, higgs, higgs, channels).products().stream()
                        .flatMap(boson -> boson.products().stream())
                        .map(Decayed::momentum)
                        .toList(),
                    1))
        .toList();
  }

  private static double ratio(String mode, StandardModel model) {
    return new HiggsDecayer()
        .modes(HIGGS, model).get(mode).stream().mapToDouble(DecayChannel::branchingRatio).sum();
  }

  private static double error(SummaryStatistics sample) {
    return Math.sqrt(sample.getVariance() / (double) sample.getN());
  }
}
