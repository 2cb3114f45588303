package org.alphorn.kernel.run;

import java.util.List;

/**
 * The outcome of a run. Counts and efficiencies leave out the warm-up; times are the CPU time of
 * the whole process.
 *
 * @param overweightShare the weight above the maximum, as a part of the cross section
 * @param classes the cross section by subprocess class, largest first
 * @param trials points generated
 * @param cutEfficiency the part of the trials that pass the cuts
 * @param candidates points that got the exact, full-colour weight
 * @param unweightingEfficiency unweighted events for each trial that passes the cuts; 0 without any
 * @param warmUpCpuSeconds from the start of the run to the end of the warm-up
 * @param generationCpuSeconds from there until the last event is written
 */
public record RunResult(
    double crossSectionPb,
    double errorPb,
    long events,
    double overweightShare,
    List<SubprocessClass> classes,
    int channels,
    long warmUpTrials,
    long trials,
    double cutEfficiency,
    long candidates,
    double unweightingEfficiency,
    int vectorLanes,
    double warmUpCpuSeconds,
    double generationCpuSeconds) {

  /** The subprocesses that differ only in light flavours, named as in "q g -> W+ q g". */
  public record SubprocessClass(String name, double crossSectionPb, double errorPb) {}
}
