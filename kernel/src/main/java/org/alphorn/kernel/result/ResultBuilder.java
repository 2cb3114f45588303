package org.alphorn.kernel.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.alphorn.kernel.execution.StageTimes;
import org.alphorn.kernel.integration.CrossSectionEstimator;
import org.alphorn.kernel.integration.Estimate;
import org.alphorn.kernel.integration.TrialSummary;
import org.jspecify.annotations.Nullable;

/** Puts together a {@link RunResult} from what the steps of a command have returned. */
public final class ResultBuilder {
  private final Sampled sampled;
  private final Written written;
  private List<TrialSummary> warmUpIterations = List.of();
  private long warmUpTrials;
  private double maxWeightPb;
  private double overweightShare;
  private @Nullable Double freshOverweightShare;

  public ResultBuilder(Sampled sampled, Written written) {
    this.sampled = sampled;
    this.written = written;
  }

  public ResultBuilder warmUp(long trials, List<TrialSummary> iterations) {
    warmUpTrials = trials;
    warmUpIterations = iterations;
    return this;
  }

  public ResultBuilder unweighting(double maxWeightPb, double overweightShare) {
    this.maxWeightPb = maxWeightPb;
    this.overweightShare = overweightShare;
    return this;
  }

  public ResultBuilder freshOverweightShare(OptionalDouble share) {
    freshOverweightShare = share.isPresent() ? share.getAsDouble() : null;
    return this;
  }

  /**
   * Returns the result.
   *
   * @param classes the subprocess class of each channel
   * @param cpuSecondsBefore what the process had used before the run
   */
  public RunResult build(
      List<String> classes, int vectorLanes, StageTimes times, double cpuSecondsBefore) {
    TrialSummary summary = sampled.trials().summary();
    var total = new CrossSectionEstimator();
    sampled.trials().channels().forEach(total::add);
    return new RunResult(
        summary.crossSectionPb(),
        summary.errorPb(),
        Double.isFinite(summary.effectiveTrials()) ? summary.effectiveTrials() : null,
        written.events(),
        overweightShare,
        freshOverweightShare,
        maxWeightPb,
        sampled.weightedEvents(),
        written.sums().uncertainties(summary.crossSectionPb(), summary.errorPb()),
        byClass(classes),
        classes.size(),
        warmUpTrials,
        total.trials(),
        (double) total.passed() / Math.max(1, total.trials()),
        total.candidates(),
        total.outsidePdf(),
        (double) sampled.eventsInHand() / Math.max(1, total.passed()),
        vectorLanes,
        times(times, cpuSecondsBefore),
        details(summary));
  }

  private RunResult.Times times(StageTimes times, double cpuSecondsBefore) {
    Map<String, Double> stages = sampled.trials().stageSeconds();
    stages.put("writing", written.cpuSeconds());
    double warmUp = times.warmUp().cpu();
    double generation = times.generation().cpu();
    return new RunResult.Times(
        warmUp,
        generation,
        cpuSecondsBefore + warmUp + generation,
        times.generation().wall(),
        stages);
  }

  private Details details(TrialSummary summary) {
    return new Details(
        warmUpIterations,
        Stream.concat(sampled.convergence().stream(), Stream.of(summary)).distinct().toList(),
        sampled.trials().spectrum().bins(),
        written.sums().histograms(summary.crossSectionPb(), written.events()));
  }

  private List<RunResult.SubprocessClass> byClass(List<String> classes) {
    Map<String, List<CrossSectionEstimator>> estimatorsOfClass = new LinkedHashMap<>();
    for (int channel = 0; channel < classes.size(); channel++) {
      estimatorsOfClass
          .computeIfAbsent(classes.get(channel), name -> new ArrayList<>())
          .add(sampled.trials().channels().get(channel));
    }
    return estimatorsOfClass.entrySet().stream()
        .map(
            entry -> {
              Estimate part = Estimate.of(entry.getValue());
              return new RunResult.SubprocessClass(entry.getKey(), part.value(), part.error());
            })
        .sorted(Comparator.comparingDouble(RunResult.SubprocessClass::crossSectionPb).reversed())
        .toList();
  }
}
