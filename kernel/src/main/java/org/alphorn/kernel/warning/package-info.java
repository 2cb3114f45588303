/**
 * Warns of what a valid card leaves out or approximates: missing subprocesses, the treatment of
 * widths, and cuts on particles that no event has. Each warning names its cure, and none changes an
 * event.
 *
 * <p>Start at {@link org.alphorn.kernel.warning.PhysicsWarnings}. It is called once, after {@link
 * org.alphorn.kernel.physics} has built the channels and before a command of {@link
 * org.alphorn.kernel.run} starts. Warnings about the outcome, such as an unreliable error, come
 * from {@link org.alphorn.kernel.result.RunResult#warnings}.
 */
package org.alphorn.kernel.warning;
