package org.alphorn.kernel.integration;

import org.alphorn.kernel.grid.BinSums;
import org.alphorn.kernel.network.TrainingSet;

/**
 * What the trials of one quota tell the warm-up: the size of the channel's weights, the sums for
 * its grid, and the points for its network.
 */
public record TrainingData(WeightMoments moments, BinSums binSums, TrainingSet trainingSet) {}
