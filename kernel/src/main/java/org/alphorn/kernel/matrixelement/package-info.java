/**
 * Squared matrix elements at points that the user gives, for the {@code me} command. No event
 * passes through this package, but it runs the same full-colour programs of {@link
 * org.alphorn.kernel.amplitude.Amplitudes} as the candidates do, so its results can be used to
 * compare those with other generators.
 *
 * <p>Start at {@link org.alphorn.kernel.matrixelement.MatrixElements}. For a point with decays,
 * {@link org.alphorn.kernel.matrixelement.DecayChains} first finds the on-shell W bosons and tops.
 */
package org.alphorn.kernel.matrixelement;
