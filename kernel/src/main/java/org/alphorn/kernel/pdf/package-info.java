/**
 * The beams, the proton's parton densities, and the strong coupling that goes with them.
 *
 * <p>Start at {@link org.alphorn.kernel.pdf.PdfLibrary}, which finds a {@link
 * org.alphorn.kernel.pdf.PdfSet} by its name on the card: an LHAPDF6 folder ({@link
 * org.alphorn.kernel.pdf.LhapdfSet}), a CTEQ or MRST table ({@link
 * org.alphorn.kernel.pdf.PublishedTable}), or the built-in {@link org.alphorn.kernel.pdf.Cteq5l},
 * which is evolved from its input. Whatever the source, a member of a set becomes {@link
 * org.alphorn.kernel.pdf.PartonDensities}: a {@link org.alphorn.kernel.pdf.PdfGrid} and a {@link
 * org.alphorn.kernel.pdf.StrongCoupling}. {@link org.alphorn.kernel.trial.Trials} evaluates both
 * for each block of trials, and {@link org.alphorn.kernel.variation.VariationWeights} does so again
 * for an event's other scales and sets.
 */
package org.alphorn.kernel.pdf;
