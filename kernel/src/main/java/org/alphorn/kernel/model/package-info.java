/**
 * The Standard Model's parameters: masses, electroweak couplings, widths, and the Higgs boson's
 * partial widths.
 *
 * <p>Start at {@link org.alphorn.kernel.model.ModelSettings}, which reads the card's {@code model}
 * keys into an immutable {@link org.alphorn.kernel.model.StandardModel}. {@link
 * org.alphorn.kernel.model.Widths} has the widths at tree level, and {@link
 * org.alphorn.kernel.model.HiggsWidths} the Higgs boson's with their corrections. {@link
 * org.alphorn.kernel.config.ConfigReader} reads the model before the run. The amplitudes take their
 * couplings from it, and the decays their masses and branching ratios. The running α_s of events is
 * not here: it belongs to the parton densities, as a {@link org.alphorn.kernel.pdf.StrongCoupling}.
 */
package org.alphorn.kernel.model;
