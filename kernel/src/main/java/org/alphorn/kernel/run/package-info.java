/**
 * The commands, each as one procedure that reads from top to bottom. Each takes a {@link
 * org.alphorn.kernel.run.Generator}, which is a card that has passed through {@link
 * org.alphorn.kernel.config} and {@link org.alphorn.kernel.physics}, and an {@link
 * org.alphorn.kernel.run.ExecutionContext} with the threads and the listeners.
 *
 * <p>Start at {@link org.alphorn.kernel.run.GenerateEvents}, the command {@code run}. Its steps are
 * these:
 *
 * <ol>
 *   <li>{@link org.alphorn.kernel.run.WarmUpLoop} adapts the sampling; see {@link
 *       org.alphorn.kernel.warmup}.
 *   <li>{@code SamplingLoop}, the main run, adds up work units until the stopping rule is met; see
 *       {@link org.alphorn.kernel.integration}. It hands their candidates to {@code
 *       UnweightingSink}, which keeps them on the disk.
 *   <li>That sink fixes the maximum weight, and so selects the events; see {@link
 *       org.alphorn.kernel.unweighting}. One job of a farm also stores them in its part file.
 *   <li>{@code EventOutput} has {@link org.alphorn.kernel.event} build the events, and writes them
 *       to the caller's {@link org.alphorn.kernel.run.EventSink}. If the card asks, {@code
 *       OverweightCheck} then measures the overweight share on fresh points.
 *   <li>What the steps have returned becomes the {@link org.alphorn.kernel.result.RunResult}.
 * </ol>
 *
 * <p>{@link org.alphorn.kernel.run.GenerateWeighted} and {@link
 * org.alphorn.kernel.run.UnweightStored} do the same in separate commands, with a file of weighted
 * events between them. {@link org.alphorn.kernel.run.MergeParts} joins the jobs of a batch farm.
 */
package org.alphorn.kernel.run;
