package org.alphorn.kernel.trial;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.alphorn.api.event.EventView;
import org.alphorn.api.process.Cut;
import org.alphorn.api.process.Scale;
import org.alphorn.kernel.pdf.Beams;
import org.alphorn.kernel.pdf.PartonDensities;
import org.alphorn.kernel.pdf.StrongCoupling;

/**
 * The beams, cuts, scales, densities and coupling with which the trials of all channels are
 * weighted.
 *
 * @param bias multiplies the weights that are sampled and unweighted
 */
public record TrialPhysics(
    Beams beams,
    List<Cut> cuts,
    Scales scales,
    Optional<ToDoubleFunction<EventView>> bias,
    PartonDensities densities,
    StrongCoupling coupling) {
  /**
   * The scale Q, and the two scales that follow from it.
   *
   * @param factor multiplies the formula to give Q
   * @param renormalisation the renormalisation scale over Q
   * @param factorisation the factorisation scale over Q
   */
  public record Scales(
      Scale formula, double factor, double renormalisation, double factorisation) {}
}
