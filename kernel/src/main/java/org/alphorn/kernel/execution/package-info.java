/**
 * Threads and clocks, without any physics.
 *
 * <p>Start at {@link org.alphorn.kernel.execution.OrderedExecutor}. The commands of {@link
 * org.alphorn.kernel.run} use it for work units and for building events, and {@link
 * org.alphorn.kernel.warmup} for training networks. It returns results in the order of their tasks,
 * which is why events do not depend on the number of threads. {@link
 * org.alphorn.kernel.execution.RunTimer} measures the times for the {@link
 * org.alphorn.kernel.result.RunResult}.
 */
package org.alphorn.kernel.execution;
