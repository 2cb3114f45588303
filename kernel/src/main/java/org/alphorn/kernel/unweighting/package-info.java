/**
 * The second unweighting, which decides which candidates become events. A candidate from {@link
 * org.alphorn.kernel.candidate} is selected if its key reaches the maximum weight, so that maximum
 * can be chosen after all weights are known.
 *
 * <p>Start at {@link org.alphorn.kernel.unweighting.Unweighter}. During the main run it takes the
 * candidates of each work unit from {@link org.alphorn.kernel.integration}, drops those that can no
 * longer be selected, and tells the stopping rule how many events are in hand. The others wait in a
 * {@link org.alphorn.kernel.store.CandidateSpool}. {@link
 * org.alphorn.kernel.unweighting.MaxWeightFinder} finds the lowest maximum that keeps the
 * overweight share, the part of the cross section above it, within the card's limit. {@link
 * org.alphorn.kernel.unweighting.Unweighter#select} raises it further if the card's number of
 * events allows.
 *
 * <p>The outcome is a {@link org.alphorn.kernel.unweighting.Selection}. Next, {@link
 * org.alphorn.kernel.event} makes events of the selected candidates.
 */
package org.alphorn.kernel.unweighting;
