package org.alphorn.kernel.run;

import static org.alphorn.kernel.run.Kinematics.pt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.Event.Entry;
import org.alphorn.kernel.pdf.LambdaCoupling;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The scale of each written event, against the manual's formula on that event's own momenta. */
class ScalesTest {
  private static final double W = 80.41 * 80.41;
  private static final double Z = 91.188 * 91.188;

  static Stream<Arguments> choices() {
    return Stream.of(
        squared("wjet", "w-mass-and-w-pt", event -> W + Math.pow(pt(boson(event)), 2)),
        squared("wjet", "w-mass", event -> W),
        squared(
            "wjet",
            "ht",
            event ->
                Math.pow(Kinematics.outgoing(event).stream().mapToDouble(Kinematics::pt).sum(), 2)),
        squared("wjet jets=2", "jet-pt", event -> transverseMasses(event).sum()),
        squared("wqq", "w-mass-and-jet-pt", event -> W + transverseMasses(event).sum()),
        squared("zjet", "z-mass-and-jet-pt", event -> Z + transverseMasses(event).sum()),
        squared("zjet cuts.lepton.maxMass=60", "z-mass", event -> Math.pow(boson(event).mass(), 2)),
        squared(
            "zjet",
            "pair-mass-and-z-pt",
            event -> Math.pow(boson(event).mass(), 2) + Math.pow(pt(boson(event)), 2)),
        squared(
            "2Q jets=1",
            "top-mass-and-mean-jet-pt",
            event -> 172.5 * 172.5 + Math.pow(pt(Kinematics.jets(event).get(0)), 2)),
        squared("Njets jets=3", "mean-pt", event -> transverseMasses(event).sum() / 3),
        squared(
            "QQh",
            "s-hat",
            event -> 4 * event.entries().get(0).energy() * event.entries().get(1).energy()),
        squared("vbjets bosons=Z,H", "mean-mass", event -> Math.pow((91.188 + 125) / 2, 2)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("choices")
  void eventsCarryTheChosenScaleAndItsCoupling(String card, ToDoubleFunction<Event> formula) {
    var events =
        Runs.run(card + " scale.factor=0.5 events=20 precision=1 warmUp.iterations=2").events();
    assertThat(events).hasSize(20);
    for (Event event : events) {
      double scale = 0.5 * Math.sqrt(formula.applyAsDouble(event));
      assertThat(event.scale()).isCloseTo(scale, withinPercentage(1e-5));
      assertThat(event.alphaS())
          .isCloseTo(new LambdaCoupling(0.146, 1).at(scale), withinPercentage(1e-5));
    }
  }

  private static Arguments squared(String process, String choice, ToDoubleFunction<Event> formula) {
    return arguments("process=" + process + " scale.choice=" + choice, formula);
  }

  private static Entry boson(Event event) {
    return event.entries().get(2);
  }

  private static DoubleStream transverseMasses(Event event) {
    return Kinematics.outgoing(event).stream()
        .filter(entry -> entry.particle().isColoured())
        .mapToDouble(entry -> entry.mass() * entry.mass() + pt(entry) * pt(entry));
  }
}
