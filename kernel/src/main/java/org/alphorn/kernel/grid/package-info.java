/**
 * Adaptive sampling densities in the manner of VEGAS, with one binned distribution for each
 * coordinate of a channel and one for its helicities.
 *
 * <p>Start at {@link org.alphorn.kernel.grid.Grid}. In {@link org.alphorn.kernel.trial} it turns
 * uniform numbers, or the quantiles from {@link org.alphorn.kernel.network}, into the coordinates
 * that the phase-space map takes.
 *
 * <p>A grid never changes. After each iteration, {@link org.alphorn.kernel.warmup} makes the next
 * one from the squared weights in {@link org.alphorn.kernel.grid.BinSums}. A channel with few
 * points leans on the {@link org.alphorn.kernel.grid.PooledPrior} of all channels.
 */
package org.alphorn.kernel.grid;
