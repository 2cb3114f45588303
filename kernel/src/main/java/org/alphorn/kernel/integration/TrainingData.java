package org.alphorn.kernel.integration;

import org.alphorn.kernel.grid.BinSums;
import org.alphorn.kernel.network.TrainingSet;

/** What one share of a unit shows of its channel: for its size, grid and network. */
public record TrainingData(WeightMoments moments, BinSums binSums, TrainingSet trainingSet) {}
