/**
 * Tree amplitudes by ALPHA: the classical equations of motion, solved for growing subsets of the
 * legs (Caravaglios and Moretti, Phys. Lett. B358 (1995) 332).
 *
 * <p>Start at {@link org.alphorn.kernel.amplitude.Amplitudes}. It runs the {@link
 * org.alphorn.kernel.amplitude.Recursion} once, symbolically, with the vertices of {@link
 * org.alphorn.kernel.amplitude.Vertices}. {@link org.alphorn.kernel.amplitude.Subamplitudes} and
 * {@link org.alphorn.kernel.amplitude.ColourSum} write the result as a {@link
 * org.alphorn.kernel.simd.Program}, which each thread evaluates in its {@link
 * org.alphorn.kernel.amplitude.Workspace}. A trial gets the amplitude of one colour ordering in
 * {@link org.alphorn.kernel.trial.Trials}, and a candidate gets the full-colour one in {@link
 * org.alphorn.kernel.candidate.FullColourReweighter}.
 *
 * <p>All legs count as outgoing: an incoming particle is its antiparticle with the opposite
 * momentum and helicity. A current is named after the outgoing particle whose quantum numbers it
 * carries. With fields ∝ exp(ip·x) and D = ∂ − igA, every coupling is real.
 */
package org.alphorn.kernel.amplitude;
