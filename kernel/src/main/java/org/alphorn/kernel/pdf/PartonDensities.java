package org.alphorn.kernel.pdf;

/**
 * A set of parton densities of the proton, with the coupling that it was fitted with.
 *
 * @param lhapdfId its number in LHAPDF's index, 0 if it has none
 */
public record PartonDensities(String name, int lhapdfId, PdfGrid grid, StrongCoupling coupling) {}
