package org.alphorn.kernel.trial;

import java.util.List;
import java.util.OptionalDouble;
import org.alphorn.api.process.Cut;
import org.alphorn.api.process.Scale;
import org.alphorn.kernel.pdf.PartonDensities;
import org.alphorn.kernel.pdf.StrongCoupling;
import org.alphorn.kernel.process.Beams;

/**
 * What all channels of a run share.
 *
 * @param scaleFactor multiplies Q
 * @param fixedAlphaS takes the place of the running coupling
 */
public record Conditions(
    Beams beams,
    List<Cut> cuts,
    Scale scale,
    double scaleFactor,
    PartonDensities densities,
    StrongCoupling coupling,
    OptionalDouble fixedAlphaS) {}
