package org.alphorn.kernel.unweighting;

import org.alphorn.kernel.grid.BinSums;
import org.alphorn.kernel.network.Lessons;

/** What one share of a unit shows of its channel: for its size, grid and network. */
public record Observations(Survey survey, BinSums binSums, Lessons lessons) {}
