package org.alphorn.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.event.Role;
import org.alphorn.api.output.Event;
import org.alphorn.kernel.histogram.Histogram;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.run.EventSink;
import org.alphorn.launcher.Library;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Expressions in whole runs, against the built-in keys that they restate. */
class ExpressionsTest {
  private static final String W = "process: wjet\njets: 2\nwCharge: plus\n";
  private static final String TOPS = "process: 2Q\ndecays: {top: semileptonic}\n";

  static Stream<Arguments> restatements() {
    return Stream.of(
        Arguments.of(W, "cuts.expressions: pt(jet[2]) > 30", "cuts.jet.minPt: 30"),
        Arguments.of(
            W,
            "cuts.expressions: ['deltaR(jet[1], jet[2]) > 2', abs(eta(lepton)) < 1, pt(neutrino) > 30]",
            "cuts: {jet: {minDeltaR: 2}, lepton: {maxEta: 1}, missing: {minPt: 30}}"),
        Arguments.of(TOPS, "cuts.expressions: pt(lepton[1]) > 40", "cuts.lepton.minPt: 40"),
        Arguments.of(
            W,
            "scale.expression: ht(jet, lepton, neutrino) / 4",
            "scale: {choice: ht, factor: 0.25}"));
  }

  @ParameterizedTest
  @MethodSource("restatements")
  void anExpressionGivesTheCrossSectionOfTheKeyThatItRestates(
      String process, String expression, String key) throws IOException {
    Library.Outcome own = integrate(process + expression);
    Library.Outcome builtIn = integrate(process + key + "\nseed: 2");
    assertThat(own.crossSectionPb())
        .isCloseTo(
            builtIn.crossSectionPb(), within(4 * Math.hypot(own.errorPb(), builtIn.errorPb())));
  }

  @Test
  void aCutOnOneHemisphereTakesHalfAndHoldsInEveryEvent() throws IOException {
    List<Event> events = new ArrayList<>();
    Library.Outcome half =
        card(W + "events: 1000\ncuts.expressions: eta(lepton) > 0").run(events::add);
    Library.Outcome all = integrate(W);

    assertThat(2 * half.crossSectionPb())
        .isCloseTo(all.crossSectionPb(), within(4 * Math.hypot(2 * half.errorPb(), all.errorPb())));
    assertThat(
            events.stream()
                .flatMap(event -> event.entries().stream())
                .filter(entry -> entry.role() == Role.LEPTON))
        .hasSize(1000)
        .allMatch(lepton -> lepton.pz() > 0);
  }

  @Test
  void aBiasFillsTheTailAndItsWeightsUndoIt() throws IOException {
    List<Event> events = new ArrayList<>();
    RunResult biased =
        card(W
                + "events: 10000\nbias: pt(jet[1])^2\nhistograms.tail: {value: 'pt(jet[1])', range: [0, 200, 10000]}")
            .job()
            .run(2, EventSink.of(events::add));
    Library.Outcome all = integrate(W);
    Library.Outcome tail = integrate(W + "cuts.expressions: pt(jet[1]) > 200");
    Histogram.Bin bin = biased.details().histograms().get(0).inner().get(1);

    assertThat(biased.crossSectionPb())
        .isCloseTo(all.crossSectionPb(), within(4 * Math.hypot(biased.errorPb(), all.errorPb())));
    assertThat(bin.entries() / 10_000.0)
        .isGreaterThan(5 * tail.crossSectionPb() / all.crossSectionPb());
    assertThat(bin.crossSectionPb())
        .isCloseTo(tail.crossSectionPb(), within(4 * Math.hypot(bin.errorPb(), tail.errorPb())));
    var weights = new SummaryStatistics();
    events.forEach(event -> weights.addValue(event.weight()));
    assertThat(weights.getMean()).isCloseTo(1, within(4 * weights.getStandardDeviation() / 100));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cuts.expressions: pt(jet[3]) > 50 | at most 2 in this process",
        "cuts.expressions: pt(w[1]) > 50 | pt(lepton, neutrino)",
        "cuts.expressions: pt(jet[1]) | not a condition",
        "scale.expression: eta(jet[1]) | above 0",
        "bias: pt(top[1]) | none in this process",
        "histograms.x: {value: pt(jet), range: [5, 1]} | rising numbers"
      })
  void whatCannotWorkIsRefused(String line, String words) {
    assertThatThrownBy(() -> integrate(W + line))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(words);
  }

  private static Library.Outcome integrate(String card) throws IOException {
    return card(card).set("events=0", "precision=0.007").run(event -> {});
  }

  private static Library.Run card(String card) {
    return EveryProcessTest.ALPHORN.yaml(card);
  }
}
