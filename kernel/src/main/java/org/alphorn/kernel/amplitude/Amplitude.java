package org.alphorn.kernel.amplitude;

import java.util.List;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.simd.Program;

/**
 * A compiled squared amplitude for given helicities, to be run in a {@link Workspace}. It does not
 * know which legs come in, so all crossings share it.
 *
 * @param lines the internal lines of its diagrams
 */
public record Amplitude(Program program, List<Line> lines) {
  /** A propagator, and the legs on one side of it, a bit for each. */
  public record Line(int legs, Particle particle) {}
}
