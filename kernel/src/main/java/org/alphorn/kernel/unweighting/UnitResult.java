package org.alphorn.kernel.unweighting;

import java.util.List;
import java.util.Map;
import org.alphorn.kernel.trial.Stopwatch;

/**
 * What a work unit yields.
 *
 * @param tallies one for each of its shares
 * @param observations of the shares that ask for them, by channel
 * @param exactFactors of all candidates
 * @param exactWeights likewise
 * @param kept the candidates that may become events, in random order
 */
public record UnitResult(
    WorkUnit unit,
    List<Tally> tallies,
    Map<Integer, Observations> observations,
    ExactFactors exactFactors,
    WeightHistogram exactWeights,
    Candidates kept,
    Stopwatch stopwatch) {}
