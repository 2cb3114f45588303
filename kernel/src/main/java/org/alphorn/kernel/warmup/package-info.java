/**
 * Adapts the sampling to the weights, before any event is kept. The warm-up's trials do not enter
 * the cross section.
 *
 * <p>Start at {@link org.alphorn.kernel.warmup.WarmUp}, which {@link
 * org.alphorn.kernel.run.WarmUpLoop} drives. Each iteration has work units done by {@link
 * org.alphorn.kernel.integration}. From their results it adapts each channel's grid, trains its
 * network if the run is long enough, and measures its mean correction and the spread of its
 * weights; see {@link org.alphorn.kernel.grid} and {@link org.alphorn.kernel.network}. {@link
 * org.alphorn.kernel.warmup.WarmUpSchedule} decides how large the iterations are and when they end.
 *
 * <p>The channels come from {@link org.alphorn.kernel.physics}. The outcome is a {@link
 * org.alphorn.kernel.warmup.AdaptedSampling}, from which {@link
 * org.alphorn.kernel.warmup.TrialAllocation} makes the work units of the main run: each channel's
 * quota of trials, and its threshold for the first unweighting. Those units go to {@link
 * org.alphorn.kernel.integration} too.
 */
package org.alphorn.kernel.warmup;
