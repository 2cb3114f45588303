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
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.EventWriter;
import org.alphorn.api.output.RunInfo.Beam;
import org.alphorn.kernel.pdf.PartonDensities;
import org.alphorn.kernel.process.Beams;
import org.alphorn.kernel.run.Progress.Stage;
import org.alphorn.kernel.run.RunResult.SubprocessClass;
import org.alphorn.kernel.trial.Integrand;
import org.alphorn.kernel.trial.Stopwatch;
import org.alphorn.kernel.unweighting.Selection;
import org.alphorn.kernel.unweighting.Tally;
import org.alphorn.kernel.unweighting.UnitResult;
import org.alphorn.kernel.unweighting.WorkUnit;
import org.jspecify.annotations.Nullable;

/** Folds units with fixed grids until the goal is met. The warm-up's points count for nothing. */
final class MainRun {
  private static final int PROTON = 2212;

  private final Setup setup;
  private final Goal goal;
  private final Plan plan;
  private final Consumer<Progress> progress;
  private final List<Tally> tallies;
  private final Stopwatch stopwatch = new Stopwatch();
  private Estimate estimate = new Estimate(Double.NaN, Double.NaN);
  private long eventsInHand;
  private long written;
  private long units;
  private double overweightShare;
  private double maximumWeight;
  private double writingSeconds;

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
      maximumWeight = selection.maximumWeight();
      double start = Clocks.now().cpu();
      try (EventWriter writer = sink.open(sample())) {
        write(crew, selection, writer);
      }
      writingSeconds = Clocks.now().cpu() - start;
    }
  }

  /** The overweight share of new points, as many as this part of the run's, at its maximum. */
  double freshOverweightShare(Crew crew, double part) throws IOException {
    long count = (long) Math.ceil(part * units);
    var weights = Selection.emptyWeights();
    crew.run(
        LongStream.range(0, count)
            .mapToObj(n -> plan.unit(goal.seed(), WorkUnit.CHECK, n))
            .iterator(),
        result -> {
          weights.add(result.exactWeights(), 1, 1);
          report(Stage.CHECK, (result.unit().number() + 1.0) / count, written);
          return true;
        });
    return weights.excessOver(maximumWeight) / weights.sum();
  }

  private void write(Crew crew, Selection selection, EventWriter writer) throws IOException {
    record Prepared(EventWriter.Batch batch, int events) {}
    crew.run(
        selection.events(),
        rows -> {
          List<Event> events =
              IntStream.range(0, rows.size())
                  .mapToObj(row -> setup.events.event(rows, row))
                  .toList();
          return new Prepared(writer.prepare(events), events.size());
        },
        prepared -> {
          prepared.batch().write();
          written += prepared.events();
          report(Stage.WRITING, (double) written / goal.events(), written);
          return true;
        });
  }

  RunResult result(
      long warmUpTrials,
      @Nullable Double freshOverweightShare,
      Clocks start,
      Clocks warmedUp,
      Clocks end) {
    Clocks generation = end.minus(warmedUp);
    var total = new Tally();
    tallies.forEach(total::add);
    return new RunResult(
        estimate.value(),
        estimate.error(),
        written,
        overweightShare,
        freshOverweightShare,
        classes(),
        tallies.size(),
        warmUpTrials,
        total.trials(),
        (double) total.passed() / total.trials(),
        total.candidates(),
        (double) eventsInHand / total.passed(),
        setup.lanes.count(),
        new RunResult.Times(
            warmedUp.minus(start).cpu(),
            generation.cpu(),
            end.cpu(),
            generation.wall(),
            stageSeconds()));
  }

  private Map<String, Double> stageSeconds() {
    Map<String, Double> seconds = stopwatch.seconds();
    seconds.put("writing", writingSeconds);
    return seconds;
  }

  private Iterator<WorkUnit> units() {
    return LongStream.iterate(0, number -> number + 1)
        .mapToObj(number -> plan.unit(goal.seed(), WorkUnit.MAIN_RUN, number))
        .iterator();
  }

  /** Returns the part of the work that the wanted precision takes which is now done. */
  private double fold(UnitResult result) {
    for (int channel = 0; channel < tallies.size(); channel++) {
      tallies.get(channel).add(result.tallies().get(channel));
    }
    units++;
    stopwatch.add(result.stopwatch());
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
