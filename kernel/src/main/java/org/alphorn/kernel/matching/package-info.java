/**
 * The generator's part of MLM matching. The veto itself is left to the shower.
 *
 * <p>Start at {@link org.alphorn.kernel.matching.Mlm}, which {@link
 * org.alphorn.kernel.matching.MatchingSettings} makes from the card. It clusters an event's partons
 * ({@link org.alphorn.kernel.matching.Clustering}), and gives the factor that takes each radiated
 * jet's α_s at the kT of its vertex. {@link org.alphorn.kernel.event.PostDecayWeight} applies that
 * factor to candidates, and {@link org.alphorn.kernel.variation.VariationWeights} computes it again
 * for each variation. {@link org.alphorn.kernel.matching.VetoSettings} reads what the shower's veto
 * must know, and checks it against the cuts on jets.
 */
package org.alphorn.kernel.matching;
