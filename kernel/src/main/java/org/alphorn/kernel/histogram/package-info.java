/**
 * The histograms of a run: the standard ones, and those that the card and its analyses book.
 *
 * <p>Start at {@link org.alphorn.kernel.histogram.EventSums}. It takes each event that {@link
 * org.alphorn.kernel.event} has built, as {@link org.alphorn.kernel.run} writes it; a run that
 * writes no events fills in its weighted candidates instead. At the end it gives each {@link
 * org.alphorn.kernel.histogram.Histogram} to the {@link org.alphorn.kernel.result.RunResult}, in pb
 * and with the bands of {@link org.alphorn.kernel.variation}. {@link
 * org.alphorn.kernel.histogram.HistogramSettings} reads the card's keys.
 */
package org.alphorn.kernel.histogram;
