/**
 * Expands a process into its subprocesses and their colour orderings, before the run.
 *
 * <p>Start at {@link org.alphorn.kernel.subprocess.ColourOrdering}, which is the result. {@link
 * org.alphorn.kernel.subprocess.FinalState} is one alternative of the process, without its jets.
 * {@link org.alphorn.kernel.subprocess.SubprocessEnumerator} adds the flavours of the incoming
 * partons and of the jets. {@link org.alphorn.kernel.subprocess.OrderingCollector} finds the
 * helicities and orderings of each subprocess, and joins the flavours that have the same amplitude.
 * {@link org.alphorn.kernel.subprocess.Topologies} describes an ordering to the phase-space mapper.
 *
 * <p>{@link org.alphorn.kernel.physics.PhysicsBuilder} then makes one {@link
 * org.alphorn.kernel.trial.IntegrationChannel} of each ordering with each of its maps. An event
 * takes its flavours from a {@link org.alphorn.kernel.subprocess.FlavourAssignment} of its
 * ordering.
 */
package org.alphorn.kernel.subprocess;
