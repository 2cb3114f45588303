package org.alphorn.kernel.trial;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.alphorn.api.event.EventView;
import org.alphorn.api.process.Cut;
import org.alphorn.api.process.Scale;
import org.alphorn.kernel.pdf.PartonDensities;
import org.alphorn.kernel.pdf.StrongCoupling;
import org.alphorn.kernel.pdf.Beams;

/**
 * What all channels of a run share.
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
   * The scale Q, and what is made of it.
   *
   * @param factor multiplies the formula to give Q
   * @param renormalisation that scale over Q
   * @param factorisation likewise
   */
  public record Scales(
      Scale formula, double factor, double renormalisation, double factorisation) {}
}
