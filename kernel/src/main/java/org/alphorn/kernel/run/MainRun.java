package org.alphorn.kernel.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.alphorn.api.output.EventWriter;
import org.alphorn.api.output.RunInfo.Beam;
import org.alphorn.kernel.pdf.PartonDensities;
import org.alphorn.kernel.process.Beams;
import org.alphorn.kernel.run.Progress.Stage;
import org.alphorn.kernel.run.RunResult.SubprocessClass;
import org.alphorn.kernel.trial.Integrand;
import org.alphorn.kernel.unweighting.Selection;
import org.alphorn.kernel.unweighting.Tally;
import org.alphorn.kernel.unweighting.UnitResult;
import org.alphorn.kernel.unweighting.WorkUnit;

/** Folds units with fixed grids until the goal is met. The warm-up's points count for nothing. */
final class MainRun {
  private static final int PROTON = 2212;
  private static final int EVENTS_PER_REPORT = 4096;

  private final Setup setup;
  private final Goal goal;
  private final Plan plan;
  private final Consumer<Progress> progress;
  private final List<Tally> tallies;
  private Estimate estimate = new Estimate(Double.NaN, Double.NaN);
  private long eventsInHand;
  private long written;
  private double overweightShare;

  MainRun(Setup setup, Goal goal, Plan plan, Consumer<Progress> progress) {
    this.setup = setup;
    this.goal = goal;
    this.plan = plan;
    this.progress = progress;
    tallies = Stream.generate(Tally::new).limit(setup.integrands.size()).toList();
  }

  void integrate(Crew crew) throws IOException {
    crew.run(units(), result -> report(Stage.INTEGRATION, fold(result), 0) < 1);
  }

  void generate(Crew crew, Path scratchFolder, EventSink sink) throws IOException {
    int vectors = setup.integrands.stream().mapToInt(Integrand::vectors).max().orElse(0);
    try (var selection =
        new Selection(
            goal.events(), goal.overweightLimit(), plan.leastKey(), vectors, scratchFolder)) {
      crew.run(
          units(),
          result -> {
            selection.add(result);
            eventsInHand = selection.eventsInHand();
            double fraction = Math.min(fold(result), (double) eventsInHand / goal.events());
            return report(Stage.GENERATION, fraction, eventsInHand) < 1;
          });
      overweightShare = selection.overweightShare();
      try (EventWriter writer = sink.open(sample())) {
        selection.read(
            candidate -> {
              writer.write(setup.events.event(candidate, 0));
              if (++written % EVENTS_PER_REPORT == 0 || written == goal.events()) {
                report(Stage.WRITING, (double) written / goal.events(), written);
              }
            });
      }
    }
  }

  RunResult result(long warmUpTrials, int lanes, double warmUpSeconds, double generationSeconds) {
    var total = new Tally();
    tallies.forEach(total::add);
    return new RunResult(
        estimate.value(),
        estimate.error(),
        written,
        overweightShare,
        classes(),
        tallies.size(),
        warmUpTrials,
        total.trials(),
        (double) total.passed() / total.trials(),
        total.candidates(),
        (double) eventsInHand / total.passed(),
        lanes,
        warmUpSeconds,
        generationSeconds);
  }

  private Iterator<WorkUnit> units() {
    return LongStream.iterate(0, number -> number + 1)
        .mapToObj(number -> plan.unit(goal.seed(), number))
        .iterator();
  }

  /** Returns the part of the work that the wanted precision takes which is now done. */
  private double fold(UnitResult result) {
    for (int channel = 0; channel < tallies.size(); channel++) {
      tallies.get(channel).add(result.tallies().get(channel));
    }
    estimate = Estimate.of(tallies);
    double reached = goal.precision() * estimate.value() / estimate.error();
    return estimate.value() > 0 ? reached * reached : 0;
  }

  private double report(Stage stage, double fraction, long events) {
    progress.accept(
        new Progress(
            stage,
            Math.min(1, fraction),
            estimate.value(),
            estimate.error(),
            Math.min(events, goal.events())));
    return fraction;
  }

  private Sample sample() {
    Beams beams = setup.conditions.beams();
    PartonDensities densities = setup.conditions.densities();
    return new Sample(
        new Beam(PROTON, beams.firstEnergy()),
        new Beam(beams.antiproton() ? -PROTON : PROTON, beams.secondEnergy()),
        densities.name(),
        densities.lhapdfId(),
        setup.model,
        estimate.value(),
        estimate.error(),
        goal.events());
  }

  private List<SubprocessClass> classes() {
    Map<String, List<Tally>> byClass = new LinkedHashMap<>();
    for (int channel = 0; channel < tallies.size(); channel++) {
      String name = setup.integrands.get(channel).channel().subprocessClass();
      byClass.computeIfAbsent(name, key -> new ArrayList<>()).add(tallies.get(channel));
    }
    return byClass.entrySet().stream()
        .map(
            entry -> {
              Estimate part = Estimate.of(entry.getValue());
              return new SubprocessClass(entry.getKey(), part.value(), part.error());
            })
        .sorted(Comparator.comparingDouble(SubprocessClass::crossSectionPb).reversed())
        .toList();
  }
}
