package org.alphorn.kernel.result;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.alphorn.kernel.variation.Uncertainty;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a run. Counts and efficiencies leave out the warm-up.
 *
 * @param effectiveTrials the trials that the error rests on; null if the stored sums do not tell
 * @param overweightShare the weight above the maximum that new points are expected to have, as a
 *     part of the cross section
 * @param freshOverweightShare the overweight share of points drawn after the maximum was fixed, if
 *     asked for
 * @param maxWeightPb that maximum, where the mean weight of all trials is the cross section
 * @param weightedEvents the weighted events stored or read back, in the steps that do so
 * @param uncertainties one for each group of variations
 * @param classes the cross section by subprocess class, largest first
 * @param trials points generated
 * @param cutEfficiency the part of the trials that pass the cuts
 * @param candidates points that got the full-colour weight
 * @param trialsOutsidePdfGrid the trials within the cuts for which the PDF had to be extrapolated
 * @param unweightingEfficiency unweighted events for each trial that passes the cuts; 0 without any
 */
public record RunResult(
    double crossSectionPb,
    double errorPb,
    @Nullable Double effectiveTrials,
    long events,
    double overweightShare,
    @Nullable Double freshOverweightShare,
    double maxWeightPb,
    long weightedEvents,
    List<Uncertainty> uncertainties,
    List<SubprocessClass> classes,
    int channels,
    long warmUpTrials,
    long trials,
    double cutEfficiency,
    long candidates,
    long trialsOutsidePdfGrid,
    double unweightingEfficiency,
    int vectorLanes,
    Times times,
    Details details) {

  /** An error that rests on fewer trials is itself uncertain by more than a tenth. */
  private static final double MIN_EFFECTIVE_TRIALS = 25;

  /** What the user must know of this outcome. */
  public List<String> warnings() {
    if (trials == 0) {
      return List.of(
          "No trial point passes the cuts, so this sample counts as 0 pb and has no events. If it should have some, loosen them.");
    } else if (effectiveTrials != null && effectiveTrials < MIN_EFFECTIVE_TRIALS) {
      return List.of(
          String.format(
              Locale.ROOT,
              "The quoted error is unreliable: the weights have a heavy tail, and the error rests on only %.1f of them. Ask for a smaller precision, or lengthen the warm-up with warmUp.iterations.",
              effectiveTrials));
    }
    return List.of();
  }

  /**
   * The times of a run. CPU times are those of the whole process.
   *
   * @param warmUpCpuSeconds from the start of the run to the end of the warm-up
   * @param generationCpuSeconds from there until the last event is written
   * @param totalCpuSeconds from the start of Java until then
   * @param generationWallSeconds the generation by the clock on the wall
   * @param stageSeconds the threads' time in the generation, by stage
   */
  public record Times(
      double warmUpCpuSeconds,
      double generationCpuSeconds,
      double totalCpuSeconds,
      double generationWallSeconds,
      Map<String, Double> stageSeconds) {}

  /** The subprocesses that differ only in light flavours, named as in "q g -> W+ q g". */
  public record SubprocessClass(String name, double crossSectionPb, double errorPb) {}
}
