/**
 * The hot loop, which turns seeds into trials: points in phase space with a leading-colour weight.
 * It works on blocks of trials of one {@link org.alphorn.kernel.trial.IntegrationChannel}, with an
 * array for each quantity.
 *
 * <p>Start at {@link org.alphorn.kernel.trial.Trials#run}. It draws helicities and coordinates from
 * the channel's {@link org.alphorn.kernel.trial.Sampling}, has the phase-space map turn them into
 * momenta, and applies the cuts. It weights the trials that pass with the parton densities and with
 * one colour-ordered amplitude, at the scales of {@link org.alphorn.kernel.trial.TrialPhysics}. A
 * trial is a function of its seed and its channel's sampling alone, so it can be rebuilt later.
 *
 * <p>The seeds come from a worker of {@link org.alphorn.kernel.integration}. That worker then
 * unweights the trials, and the survivors go on to {@link org.alphorn.kernel.candidate}.
 */
package org.alphorn.kernel.trial;
