/**
 * A learned map of the unit cube onto itself, in front of a channel's {@link
 * org.alphorn.kernel.grid.Grid}. A grid treats each coordinate alone; the network makes each depend
 * on the helicities and on the coordinates before it.
 *
 * <p>Start at {@link org.alphorn.kernel.network.Network}. For each block of trials, {@link
 * org.alphorn.kernel.trial} uses a {@link org.alphorn.kernel.network.Pass} to turn uniform numbers
 * into the quantiles that the grid then turns into coordinates.
 *
 * <p>In runs that are long enough to repay it, {@link org.alphorn.kernel.warmup} has a {@link
 * org.alphorn.kernel.network.NetworkTrainer} fit the network to a {@link
 * org.alphorn.kernel.network.TrainingSet} after each iteration. Shorter runs have no network.
 */
package org.alphorn.kernel.network;
