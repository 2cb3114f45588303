package org.alphorn.kernel.unweighting;

import java.util.List;
import org.alphorn.kernel.grid.BinSums;

/**
 * What a work unit yields.
 *
 * @param tallies one for each of its shares
 * @param surveys one for each share in the warm-up, else none
 * @param binSums likewise
 * @param exactWeights of all candidates
 * @param kept the candidates that may become events, in random order
 */
public record UnitResult(
    WorkUnit unit,
    List<Tally> tallies,
    List<Survey> surveys,
    List<BinSums> binSums,
    WeightHistogram exactWeights,
    Candidates kept) {}
