package org.alphorn.kernel.unweighting;

import java.util.List;

/**
 * What a work unit yields.
 *
 * @param tallies one for each of its shares
 * @param surveys one for each share in the warm-up, else none
 * @param exactWeights of all candidates
 * @param kept the candidates that may become events, in random order
 */
public record UnitResult(
    WorkUnit unit,
    List<Tally> tallies,
    List<Survey> surveys,
    WeightHistogram exactWeights,
    Candidates kept) {}
