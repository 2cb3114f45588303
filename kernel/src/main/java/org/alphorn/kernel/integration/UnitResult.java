package org.alphorn.kernel.integration;

import java.util.List;
import java.util.Map;
import org.alphorn.kernel.candidate.Candidates;
import org.alphorn.kernel.math.WeightHistogram;
import org.alphorn.kernel.trial.Stopwatch;

/**
 * What a work unit yields.
 *
 * @param estimators one for each of its quotas
 * @param trainingData that of the observed quotas, by channel
 * @param corrections the relative corrections of all candidates
 * @param weights the corrected weights of all candidates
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
