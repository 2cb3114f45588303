package org.alphorn.kernel.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.alphorn.api.output.Event;
import org.alphorn.kernel.crew.Clocks;
import org.alphorn.kernel.histogram.Histograms;
import org.alphorn.kernel.result.Details;
import org.alphorn.kernel.result.Estimate;
import org.alphorn.kernel.result.Iteration;
import org.alphorn.kernel.result.Progress;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.result.WeightSpectrum;
import org.alphorn.kernel.setup.Goal;
import org.alphorn.kernel.setup.Setup;
import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Encoder;
import org.alphorn.kernel.trial.Stopwatch;
import org.alphorn.kernel.unweighting.Tally;
import org.alphorn.kernel.unweighting.UnitResult;
import org.alphorn.kernel.unweighting.WorkUnit;
import org.alphorn.kernel.variation.VariationSums;
import org.jspecify.annotations.Nullable;

/** Keeps the sums of a run, reports its progress, and at the end gives its result. */
final class Ledger {
  private static final double CONVERGENCE_STEP = 1.15;

  final List<Iteration> warmUp = new ArrayList<>();
  final List<Iteration> convergence = new ArrayList<>();
  final WeightSpectrum spectrum = new WeightSpectrum();

  /** One for each channel. */
  final List<Tally> tallies = new ArrayList<>();

  long warmUpTrials;
  long units;
  long weightedEvents;
  long eventsInHand;
  long written;
  double overweightShare;
  double maxWeightPb;
  double writingSeconds;

  /** Of the spectrum, in pb. */
  double weightUnit = 1;

  @Nullable Double freshOverweightShare;

  private final Setup setup;
  final Goal goal;
  private final VariationSums variations;
  private final Histograms histograms;
  private final Consumer<Progress> progress;
  private final Stopwatch stopwatch = new Stopwatch();
  private final Clocks start;
  private Optional<Clocks> warmedUp = Optional.empty();
  private Optional<Clocks> end = Optional.empty();

  /** Of other processes: before a resumption, or in the parts of a farm. */
  private Clocks earlierWarmUp = new Clocks(0, 0);

  private Clocks earlierGeneration = earlierWarmUp;
  private List<String> classes = List.of();
  private Estimate estimate = new Estimate(Double.NaN, Double.NaN);

  Ledger(Setup setup, Goal goal, Consumer<Progress> progress, Clocks start) {
    this.setup = setup;
    this.goal = goal;
    this.progress = progress;
    this.start = start;
    variations = new VariationSums(setup.variations);
    histograms = new Histograms(setup.observables, setup.variations);
  }

  /** Ends the warm-up. */
  void begin() {
    warmedUp = Optional.of(Clocks.now());
    take(setup.classes(), Stream.generate(Tally::new).limit(setup.integrands.size()).toList());
  }

  /** Ends the time that counts. */
  void stop() {
    end = Optional.of(Clocks.now());
  }

  void writeTimes(Encoder out) {
    for (Clocks stage : List.of(warmUpTime(), generationTime())) {
      out.number(stage.cpu());
      out.number(stage.wall());
    }
  }

  void addTimes(Decoder in) {
    earlierWarmUp = earlierWarmUp.plus(new Clocks(in.number(), in.number()));
    earlierGeneration = earlierGeneration.plus(new Clocks(in.number(), in.number()));
  }

  void writeSums(Encoder out) {
    LongStream.of(units, weightedEvents, eventsInHand).forEach(out::count);
    tallies.forEach(tally -> tally.write(out));
    variations.write(out);
    histograms.write(out);
    spectrum.write(out);
  }

  void addSums(Decoder in) {
    units += in.count();
    weightedEvents += in.count();
    eventsInHand += in.count();
    tallies.forEach(tally -> tally.add(Tally.read(in)));
    variations.add(in);
    histograms.add(in);
    spectrum.add(in);
    update();
  }

  /** Counts an event towards the histograms and the variations. */
  void observe(Event event) {
    variations.add(event);
    histograms.add(event);
  }

  /** The bias, averaged over the cross section. */
  double meanBias() {
    return setup.conditions.bias().isEmpty()
        ? 1
        : weightUnit * spectrum.sum() / (double) Iteration.of(tallies).trials() / estimate.value();
  }

  /** Takes the tallies of channels that belong to these classes. */
  void take(List<String> names, List<Tally> sums) {
    classes = names;
    tallies.clear();
    tallies.addAll(sums);
    estimate = Estimate.of(tallies);
  }

  /** Adds a unit, and returns the totals so far. */
  Iteration fold(UnitResult result) {
    for (int channel = 0; channel < tallies.size(); channel++) {
      tallies.get(channel).add(result.tallies().get(channel));
    }
    units++;
    stopwatch.add(result.stopwatch());
    spectrum.add(
        result.exactWeights(),
        result.unit().shares().stream().mapToInt(WorkUnit.Share::trials).sum());
    return update();
  }

  /** Returns whether the stage has more to do. */
  boolean report(Progress.Stage stage, double fraction, long events) {
    progress.accept(
        new Progress(stage, Math.min(1, fraction), estimate.value(), estimate.error(), events));
    return fraction < 1;
  }

  Estimate estimate() {
    return estimate;
  }

  RunResult result() {
    Clocks generation = generationTime();
    var total = new Tally();
    tallies.forEach(total::add);
    Map<String, Double> stages = stopwatch.seconds();
    stages.put("writing", writingSeconds);
    double effectiveTrials = Tally.effectiveTrials(tallies);
    return new RunResult(
        estimate.value(),
        estimate.error(),
        Double.isFinite(effectiveTrials) ? effectiveTrials : null,
        written,
        overweightShare,
        freshOverweightShare,
        maxWeightPb,
        weightedEvents,
        variations.uncertainties(estimate.value(), estimate.error()),
        byClass(),
        tallies.size(),
        warmUpTrials,
        total.trials(),
        (double) total.passed() / Math.max(1, total.trials()),
        total.candidates(),
        total.outsidePdf(),
        (double) eventsInHand / Math.max(1, total.passed()),
        setup.lanes.count(),
        new RunResult.Times(
            warmUpTime().cpu(),
            generation.cpu(),
            start.cpu() + warmUpTime().cpu() + generation.cpu(),
            generation.wall(),
            stages),
        details());
  }

  private Iteration update() {
    Iteration now = Iteration.of(tallies);
    estimate = new Estimate(now.crossSectionPb(), now.errorPb());
    long last = convergence.isEmpty() ? 0 : convergence.get(convergence.size() - 1).trials();
    if (now.trials() > CONVERGENCE_STEP * (double) last) {
      convergence.add(now);
    }
    return now;
  }

  /**
   * Written events have a mean weight of 1 by construction, which is more precise than their own
   * mean.
   */
  private Details details() {
    double weights = written > 0 ? (double) written : histograms.weights();
    return new Details(
        List.copyOf(warmUp),
        Stream.concat(convergence.stream(), Stream.of(Iteration.of(tallies))).distinct().toList(),
        spectrum.bins(),
        histograms.scaled(weights > 0 ? estimate.value() / weights : 0));
  }

  private Clocks warmUpTime() {
    return warmedUp.orElseGet(Clocks::now).minus(start).plus(earlierWarmUp);
  }

  private Clocks generationTime() {
    return warmedUp
        .map(from -> end.orElseGet(Clocks::now).minus(from).plus(earlierGeneration))
        .orElse(earlierGeneration);
  }

  private List<RunResult.SubprocessClass> byClass() {
    Map<String, List<Tally>> byClass =
        IntStream.range(0, tallies.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    classes::get,
                    LinkedHashMap::new,
                    Collectors.mapping(tallies::get, Collectors.toList())));
    return byClass.entrySet().stream()
        .map(
            entry -> {
              Estimate part = Estimate.of(entry.getValue());
              return new RunResult.SubprocessClass(entry.getKey(), part.value(), part.error());
            })
        .sorted(Comparator.comparingDouble(RunResult.SubprocessClass::crossSectionPb).reversed())
        .toList();
  }
}
