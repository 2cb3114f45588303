/**
 * Small mathematical tools that know nothing of a run, and that are independent of each other.
 *
 * <p>{@link org.alphorn.kernel.math.Combinatorics} serves the enumeration of subprocesses and
 * orderings. {@link org.alphorn.kernel.math.WeightHistogram} counts weights for {@link
 * org.alphorn.kernel.warmup} and {@link org.alphorn.kernel.unweighting}. {@link
 * org.alphorn.kernel.math.WeightedChoice} picks among alternatives such as decay channels, and
 * {@link org.alphorn.kernel.math.Momentum} is the four-vector for work on single events, as in
 * {@link org.alphorn.kernel.event}.
 */
package org.alphorn.kernel.math;
