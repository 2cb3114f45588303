package org.alphorn.kernel.integration;
import org.alphorn.kernel.math.WeightHistogram;
import org.alphorn.kernel.candidate.Candidates;

import java.util.List;
import java.util.Map;
import org.alphorn.kernel.trial.Stopwatch;

/**
 * What a work unit yields.
 *
 * @param estimators one for each of its shares
 * @param trainingData of the shares that ask for them, by channel
 * @param corrections of all candidates
 * @param weights likewise
 * @param kept the candidates that may become events, in random order
 */
public record UnitResult(
    WorkUnit unit,
    List<CrossSectionEstimator> estimators,
    Map<Integer, TrainingData> trainingData,
    CorrectionHistogram corrections,
    WeightHistogram weights,
    Candidates kept,
    Stopwatch stopwatch) {}
