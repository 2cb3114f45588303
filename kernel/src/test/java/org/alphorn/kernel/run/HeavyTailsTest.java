package org.alphorn.kernel.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.alphorn.api.output.Event;
import org.alphorn.api.testing.TextCard;
import org.alphorn.kernel.config.Installation;
import org.alphorn.kernel.pdf.PdfLibrary;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.run.Runs.Outcome;
import org.alphorn.kernel.testing.TestModel;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Whole runs on a {@link Ridge}, whose integral and distribution are known. */
class HeavyTailsTest {
  /** One ordering with two equal helicity amplitudes, so that a flat ridge has equal weights. */
  private static final String CARD =
      "process=Njets jets=2 subprocesses.keep=uu~->dd~ mapper=ridge scale.value=100 ";

  /** Two small iterations train no network, which would find the peak. */
  private static final String GRIDS = "warmUp.iterations=2 warmUp.points=20000 ";

  private static double exact;

  @BeforeAll
  static void integrateWithoutAPeak() {
    RunResult flat = run(0, "events=0 precision=0.0001").result();
    exact = flat.crossSectionPb();
  }

  /** Forty pulls measure their mean to 0.16 and their width to 11%. */
  @Test
  void pullsAreStandardWhereTheFourthMomentIsInfinite() {
    var pulls = new SummaryStatistics();
    runs(0.35, GRIDS + "events=0 precision=0.03", 40).forEach(run -> pulls.addValue(pull(run)));
    assertThat(pulls.getMean()).isCloseTo(0, within(0.5));
    assertThat(pulls.getStandardDeviation()).isCloseTo(1, within(0.33));
  }

  @Test
  void aRunWithAnInfiniteVarianceSaysSoWhereTheFirstSamplerMissed() {
    String goal = GRIDS + "events=0 precision=1";
    assertThat(runs(0.85, goal + " samplerVersion=1", 20))
        .filteredOn(run -> pull(run) < -3)
        .hasSizeGreaterThan(3);
    assertThat(runs(0.85, goal, 20))
        .allSatisfy(
            run -> assertThat(run.warnings()).singleElement().asString().contains("unreliable"));
  }

  @Test
  void aHeavyTailProlongsTheWarmUpAndALightOneDoesNot() {
    String goal = "events=0 precision=0.03";
    RunResult light = run(0.1, goal).result();
    assertThat(light.warmUpTrials())
        .isEqualTo(run(0.1, goal + " samplerVersion=1").result().warmUpTrials());
    assertThat(light.warnings()).isEmpty();
    assertThat(run(0.7, goal).result().warmUpTrials()).isGreaterThan(2 * light.warmUpTrials());
  }

  @Test
  void unweightedEventsFollowTheIntegrand() {
    List<Event> events = run(0.35, GRIDS + "events=40000").events();
    assertThat(events).extracting(Event::weight).containsOnly(events.get(0).weight());
    for (double part : new double[] {0.005, 0.05, 0.5}) {
      assertThat(shareBelow(part, 0.35, events))
          .isCloseTo(part, within(0.001 + 4 * Math.sqrt(part * (1 - part) / events.size())));
    }
  }

  /** The peak's 5% of the integral lie above the maximum weight, which takes half of them away. */
  @Test
  void overweightsThatAreKeptMakeUpForALowMaximum() {
    String goal = GRIDS + "events=60000 precision=1 maxOverweightShare=0.05";
    Outcome cut = run(0.4, goal);
    Outcome kept = run(0.4, goal + " keepOverweights=true");
    assertThat(cut.result().overweightShare()).isBetween(0.02, 0.05);
    assertThat(shareBelow(0.05, 0.4, cut.events())).isLessThan(0.035);
    assertThat(shareBelow(0.05, 0.4, kept.events())).isCloseTo(0.05, within(0.006));
    assertThat(kept.events().stream().mapToDouble(Event::weight).average().orElseThrow())
        .isCloseTo(cut.events().get(0).weight(), within(0.01 * cut.events().get(0).weight()));
  }

  /** The events' share of weight in the part of the integral that lies nearest to the peak. */
  private static double shareBelow(double part, double power, List<Event> events) {
    double below = 0;
    double all = 0;
    for (Event event : events) {
      Event.Entry jet = Kinematics.jets(event).get(0);
      below += new Ridge(power).quantile(jet.px(), jet.py()) < part ? event.weight() : 0;
      all += event.weight();
    }
    return below / all;
  }

  private static double pull(RunResult run) {
    return (run.crossSectionPb() - exact) / run.errorPb();
  }

  private static List<RunResult> runs(double power, String goal, int seeds) {
    return IntStream.rangeClosed(1, seeds)
        .mapToObj(seed -> run(power, goal + " seed=" + seed).result())
        .toList();
  }

  private static Outcome run(double power, String goal) {
    var installation =
        new Installation(
            List.of(new Ridge(power)),
            List.of(),
            List.of(),
            List.of(),
            new PdfLibrary(List.of()),
            TestModel.LANES);
    return Runs.run(
        Generator.prepare(Runs.process(CARD), TextCard.of(CARD + goal), installation), 2);
  }
}
