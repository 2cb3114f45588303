package org.alphorn.kernel.histogram;

import java.util.List;
import org.alphorn.kernel.pdf.PdfErrors;

/**
 * The cross section by some observable.
 *
 * @param name plain, and unique among the standard ones or among the user's
 * @param title any text, with the unit if there is one
 * @param bins the underflow, the bins within the range, and the overflow
 */
public record Histogram(String name, String title, boolean standard, List<Bin> bins) {
  /**
   * The cross section from one edge up to the next.
   *
   * @param firstMoment Σ w x, in the unit of the cross section
   * @param secondMoment Σ w x²
   * @param bands one for each of the run's uncertainties
   */
  public record Bin(
      double from,
      double to,
      double crossSectionPb,
      double errorPb,
      long entries,
      double firstMoment,
      double secondMoment,
      List<PdfErrors.Band> bands) {}

  /** The bins within the range. */
  public List<Bin> inner() {
    return bins.subList(1, bins.size() - 1);
  }
}
