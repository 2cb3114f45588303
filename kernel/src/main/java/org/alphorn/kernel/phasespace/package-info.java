/**
 * The default phase-space maps, which turn points of the unit cube into momenta and weights.
 *
 * <p>Start at {@link org.alphorn.kernel.phasespace.ColourOrderedMapper}, which {@link
 * org.alphorn.kernel.physics.PhysicsBuilder} asks for the maps of each colour ordering. A {@link
 * org.alphorn.kernel.phasespace.DecayTree} groups the outgoing particles into its nodes, each a
 * {@link org.alphorn.kernel.phasespace.PseudoParticle}. A {@link
 * org.alphorn.kernel.phasespace.ColourOrderedMap} is a list of stages that give the nodes their
 * masses, pT and directions, and then split the composites. {@link org.alphorn.kernel.trial.Points}
 * runs a map on each block of trials.
 *
 * <p>Each map is an integration channel of its own. Its last stages multiply by its multichannel
 * weight ({@link org.alphorn.kernel.phasespace.RecoilChannelWeight}, {@link
 * org.alphorn.kernel.phasespace.Resonances}, {@link org.alphorn.kernel.phasespace.BeamSides}). At
 * any point, these weights add up to one over the maps of an ordering.
 */
package org.alphorn.kernel.phasespace;
