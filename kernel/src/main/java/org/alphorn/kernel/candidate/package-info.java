/**
 * Candidates, which are the trials that have survived the first unweighting in {@link
 * org.alphorn.kernel.integration}.
 *
 * <p>Start at {@link org.alphorn.kernel.candidate.Candidates}, which holds them as rows of numbers.
 * {@link org.alphorn.kernel.candidate.CandidateBuilder} copies a trial from {@link
 * org.alphorn.kernel.trial} into a row, and chooses its flavours and the decay channels of its
 * off-shell bosons. {@link org.alphorn.kernel.candidate.FullColourReweighter} computes the factor
 * from leading to full colour. The row then gets its corrected weight and its key, which is that
 * weight over a uniform number. All these random choices follow from the trial's seed through
 * {@link org.alphorn.kernel.candidate.RandomStream}, so a stored {@link
 * org.alphorn.kernel.candidate.WeightedEvent} needs little more than that seed.
 *
 * <p>Next, {@link org.alphorn.kernel.unweighting} selects candidates by their keys.
 */
package org.alphorn.kernel.candidate;
