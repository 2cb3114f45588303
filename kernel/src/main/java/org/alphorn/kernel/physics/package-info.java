/**
 * Builds the channels of a run from the configuration that {@link org.alphorn.kernel.config} has
 * read, and refuses a process that cannot be run.
 *
 * <p>Start at {@link org.alphorn.kernel.physics.PhysicsBuilder}. It has {@link
 * org.alphorn.kernel.physics.SubprocessChoice} list the subprocesses and their colour orderings,
 * asks the mapper plugin for the phase-space maps of each ordering, and makes an {@link
 * org.alphorn.kernel.trial.IntegrationChannel} of each ordering with each of its maps. The outcome
 * is a {@link org.alphorn.kernel.physics.Physics}, which never changes and which all threads share.
 *
 * <p>Next, {@link org.alphorn.kernel.warning} looks the physics over, and a command of {@link
 * org.alphorn.kernel.run} samples it.
 */
package org.alphorn.kernel.physics;
