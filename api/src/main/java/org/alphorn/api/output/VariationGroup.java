package org.alphorn.api.output;

import java.util.List;

/**
 * Weights that together give an uncertainty.
 *
 * @param name the group's name, as the experiments' software expects it
 * @param combine {@code envelope}, or the error type of a PDF set
 */
public record VariationGroup(String name, String combine, List<Variation> variations) {
  /**
   * One weight, for other scales or other parton densities.
   *
   * @param id the number of the weight in event files
   * @param renormalisation the factor on the renormalisation scale
   * @param factorisation the factor on the factorisation scale
   * @param pdfId the LHAPDF number of the densities, 0 if they have none
   * @param description in ASCII, and unique in the run
   */
  public record Variation(
      int id, double renormalisation, double factorisation, int pdfId, String description) {}

  public VariationGroup {
    variations = List.copyOf(variations);
  }
}
