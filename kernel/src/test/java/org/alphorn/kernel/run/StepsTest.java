package org.alphorn.kernel.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.output.Event;
import org.alphorn.kernel.histogram.Histogram;
import org.alphorn.kernel.identity.RunIdentity;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.result.StepResult;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.kernel.store.WeightedFile;
import org.alphorn.kernel.testing.TestModel;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper's modes 1 and 2. */
class StepsTest {
  private static final String CARD = "process=wjet jets=2 wCharge=plus events=20000";
  private static final RunIdentity PHYSICS = RunIdentity.of(Map.of("jets", "2"));

  @TempDir static Path stored;
  @TempDir Path folder;
  private static StepResult generated;
  private static Runs.Outcome unweighted;

  @BeforeAll
  static void generateAndUnweight() throws IOException {
    generated = generate(CARD, stored);
    unweighted = unweight(CARD, stored, TestModel.LANES, 2);
  }

  @Test
  void twoStepsGiveTheCrossSectionAndDistributionsOfOne() throws IOException {
    RunResult run = Runs.run(CARD + " seed=2").result();
    assertThat(unweighted.events()).hasSize(20_000);
    assertThat(unweighted.result().overweightShare()).isLessThanOrEqualTo(0.001);
    assertThat(unweighted.result().crossSectionPb())
        .isCloseTo(generated.result().crossSectionPb(), withinPercentage(1e-9))
        .isCloseTo(
            run.crossSectionPb(),
            within(4 * Math.hypot(run.errorPb(), generated.result().errorPb())));
    Distributions.assertAgreement(
        CARD,
        unweighted.events(),
        5,
        Map.of(
            "jet pT", event -> Kinematics.pt(Kinematics.jets(event).get(0)),
            "lepton rapidity", event -> Kinematics.eta(Kinematics.chargedLeptons(event).get(0)),
            "flavour", event -> event.entries().get(0).particle().pdg()));
    assertThat(Files.size(stored.resolve("g.wgt")))
        .isLessThan(21 * generated.result().weightedEvents());
  }

  @Test
  void theSecondStepIsTheSameOnAnyLanesAndThreads() throws IOException {
    assertThat(unweight(CARD, stored, Lanes.atMost(1), 1).events()).isEqualTo(unweighted.events());
  }

  @Test
  void theWeightedHistogramsMeetTheEvents() {
    Histogram pt =
        generated.result().details().histograms().stream()
            .filter(each -> each.name().equals("pt-jet2"))
            .findFirst()
            .orElseThrow();
    double sigma = generated.result().crossSectionPb();
    assertThat(pt.bins().stream().mapToDouble(Histogram.Bin::crossSectionPb).sum())
        .isCloseTo(sigma, withinPercentage(1e-6));
    for (Histogram.Bin bin : pt.bins().subList(3, 9)) {
      long count =
          unweighted.events().stream()
              .mapToDouble(
                  event ->
                      Kinematics.jets(event).stream()
                          .mapToDouble(Kinematics::pt)
                          .min()
                          .orElseThrow())
              .filter(value -> value >= bin.from() && value < bin.to())
              .count();
      assertThat(bin.crossSectionPb() / sigma * 20_000)
          .isCloseTo((double) count, within(4 * Math.sqrt((double) count)));
    }
  }

  @Test
  void aChosenMaximumGivesTheListedEvents() throws IOException {
    StepResult.MaxWeightOption ceiling = generated.maxWeights().get(3);
    var step =
        new UnweightStored(
            Runs.prepare(CARD, TestModel.LANES), PHYSICS, new WeightedFile(stored, "g"), Map.of());
    RunResult result =
        Runs.collect(
                2,
                (context, sink) ->
                    step.run(context, OptionalDouble.of(1.0001 * ceiling.maxWeightPb()), sink))
            .result();
    assertThat(result.events())
        .isCloseTo(ceiling.events(), within(1L))
        .isGreaterThan(generated.maxWeights().get(1).events());
    assertThat(ceiling.overweightShare()).isBetween(0.01, 0.02);
    assertThat(result.overweightShare()).isCloseTo(ceiling.overweightShare(), withinPercentage(1));
  }

  /** The factors are the ratios of the tree-level branching fractions. */
  @ParameterizedTest
  @CsvSource({
    "process=wjet, decays.w=inclusive, 9, 0.33333",
    "process=zjet, decays.z=leptonic, 3, 2",
    "process=2Q decays.top=inclusive, decays.top=semileptonic, 0.44444, 1",
    "process=2Q decays.top=electron, decays.top=dileptonic, 0.75, 2"
  })
  void theDecaysCanBeChosenAfterwards(String process, String decays, double factor, double leptons)
      throws IOException {
    String card = process + " events=2000";
    double before = generate(card, folder).result().crossSectionPb();
    Runs.Outcome after = unweight(card + " " + decays, folder, TestModel.LANES, 2);
    assertThat(after.result().crossSectionPb() / before).isCloseTo(factor, withinPercentage(0.02));
    assertThat(after.events()).hasSize(2000);
    assertThat(
            after.events().stream()
                .mapToInt(event -> Kinematics.chargedLeptons(event).size())
                .average()
                .orElseThrow())
        .isCloseTo(leptons, within(0.045));
    assertThat(
            after.events().stream()
                .flatMap(event -> Kinematics.chargedLeptons(event).stream())
                .map(Event.Entry::particle)
                .distinct())
        .hasSize(6);
  }

  @Test
  void biasedEventsKeepAMeanWeightOfOneWithOtherDecays() throws IOException {
    String card = "process=wjet events=4000 bias=sqrt(pt(jet[1]))";
    generate(card, folder);
    var weights = new SummaryStatistics();
    unweight(card + " decays.w=leptonic", folder, TestModel.LANES, 2)
        .events()
        .forEach(event -> weights.addValue(event.weight()));

    assertThat(weights.getStandardDeviation()).isGreaterThan(0.1);
    assertThat(weights.getMean())
        .isCloseTo(1, within(4 * weights.getStandardDeviation() / Math.sqrt(4000)));
  }

  @ParameterizedTest
  @CsvSource({
    "process=wjet scale.expression=50+ht(electron), decays.w=muon",
    "process=wjet cuts.lepton.minPt=20, decays.w=hadronic",
    "process=2Q, decays.top=inclusive",
    "process=2Q decays.top=inclusive cuts.lepton.minPt=20, decays.top=dileptonic"
  })
  void decaysThatWouldHaveHadOtherWeightsAreRefused(String process, String decays)
      throws IOException {
    generate(process + " events=10 precision=1", folder);
    var changed = RunIdentity.of(Map.of("jets", "2", "decays.x", "other"));
    assertRefused(process + " " + decays, changed, folder, "cannot give these decays");
  }

  @Test
  void otherPhysicsOtherGridsAndDamageAreRefused() throws IOException {
    assertRefused(CARD, RunIdentity.of(Map.of("jets", "3")), stored, "jets is 2 there, but 3 here");
    assertRefused(CARD + " jets=1", PHYSICS, stored, "other events");
    byte[] events =
        Files.readAllBytes(Files.copy(stored.resolve("g.wgt"), folder.resolve("g.wgt")));
    Files.copy(stored.resolve("g.grid2"), folder.resolve("g.grid1"));
    assertRefused(CARD, PHYSICS, folder, "does not hold the grids");
    events[events.length / 2] ^= 1;
    Files.write(folder.resolve("g.wgt"), events);
    assertRefused(CARD, PHYSICS, folder, "damaged");
  }

  @Test
  void aMapThatHasChangedIsNoticedInTheReplay() {
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> unweight(CARD + " cuts.jet.minPt=21", stored, TestModel.LANES, 2))
        .withMessageContaining("other events");
  }

  @ParameterizedTest
  @ValueSource(strings = {"g.grid1", "g.grid2"})
  void aRunCanStartFromEitherGrid(String name) throws IOException {
    RunResult run =
        Runs.run(
                Runs.prepare(CARD + " seed=3 events=5000", TestModel.LANES)
                    .withWarmUp(stored.resolve(name), PHYSICS),
                2)
            .result();
    RunResult first = generated.result();
    assertThat(run.warmUpTrials()).isZero();
    assertThat(run.crossSectionPb())
        .isCloseTo(first.crossSectionPb(), within(4 * Math.hypot(run.errorPb(), first.errorPb())));
    assertThat(run.unweightingEfficiency()).isGreaterThan(0.7 * first.unweightingEfficiency());
  }

  private static StepResult generate(String card, Path into) throws IOException {
    return GenerateWeighted.run(
        Runs.prepare(card, TestModel.LANES),
        new ExecutionContext(2, into, progress -> {}),
        PHYSICS,
        name -> new BufferedOutputStream(Files.newOutputStream(into.resolve(name))),
        "g");
  }

  private static Runs.Outcome unweight(String card, Path from, Lanes lanes, int threads)
      throws IOException {
    var step =
        new UnweightStored(
            Runs.prepare(card, lanes), PHYSICS, new WeightedFile(from, "g"), Map.of());
    return Runs.collect(
        threads, (context, sink) -> step.run(context, OptionalDouble.empty(), sink));
  }

  private static void assertRefused(String card, RunIdentity physics, Path from, String words) {
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(
            () ->
                new UnweightStored(
                    Runs.prepare(card, TestModel.LANES),
                    physics,
                    new WeightedFile(from, "g"),
                    Map.of()))
        .withMessageContaining(words);
  }
}
