/**
 * What the steps of a command in {@link org.alphorn.kernel.run} return, and the result that is made
 * of that. This is the end of the kernel's work: the launcher writes the result to {@code
 * result.json} and to the report.
 *
 * <p>Start at {@link org.alphorn.kernel.result.RunResult}. {@link
 * org.alphorn.kernel.result.ResultBuilder} puts it together from {@link
 * org.alphorn.kernel.result.Sampled}, which holds the sums over the work units of {@link
 * org.alphorn.kernel.integration}, and from {@link org.alphorn.kernel.result.Written}, which holds
 * the sums over the events from {@link org.alphorn.kernel.histogram}. {@link
 * org.alphorn.kernel.result.Progress} tells a listener where a run stands in the meantime.
 */
package org.alphorn.kernel.result;
