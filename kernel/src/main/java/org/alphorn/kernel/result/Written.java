package org.alphorn.kernel.result;

import org.alphorn.kernel.histogram.EventSums;

/**
 * The outcome of writing a run's events.
 *
 * @param sums those over the written events, or over the weighted events of a run that writes none
 */
public record Written(long events, EventSums sums, double cpuSeconds) {}
