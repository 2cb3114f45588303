/**
 * The weights of an event for other scales and other parton densities, and the uncertainties that
 * follow from them.
 *
 * <p>Start at {@link org.alphorn.kernel.variation.Variations}, which reads what the card asks for.
 * While {@link org.alphorn.kernel.event} builds an event, {@link
 * org.alphorn.kernel.variation.VariationWeights} computes a factor on its weight for each
 * variation, and the factors are written with the event. {@link
 * org.alphorn.kernel.variation.VariationSums} averages them over the run, which gives each {@link
 * org.alphorn.kernel.variation.Uncertainty} of the {@link org.alphorn.kernel.result.RunResult}.
 */
package org.alphorn.kernel.variation;
