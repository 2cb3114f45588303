package org.alphorn.kernel.unweighting;

import java.util.List;
import org.alphorn.kernel.trial.Stopwatch;

/**
 * What a work unit yields.
 *
 * @param tallies one for each of its shares
 * @param observations one for each share in the warm-up, else none
 * @param exactFactors of all candidates
 * @param exactWeights likewise
 * @param kept the candidates that may become events, in random order
 */
public record UnitResult(
    WorkUnit unit,
    List<Tally> tallies,
    List<Observations> observations,
    ExactFactors exactFactors,
    WeightHistogram exactWeights,
    Candidates kept,
    Stopwatch stopwatch) {}
