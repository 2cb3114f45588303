package org.alphorn.kernel.result;

/**
 * Where a run stands.
 *
 * @param fraction the estimated part of the stage that is done, from 0 to 1; it may fall back
 * @param crossSectionPb the running value, NaN before there is one
 * @param events unweighted events in hand or written, at most those asked for
 */
public record Progress(
    Stage stage, double fraction, double crossSectionPb, double errorPb, long events) {

  /** The stages of a run, in their order. A run without events ends with its integration. */
  public enum Stage {
    WARM_UP,
    INTEGRATION,
    GENERATION,
    /** Rebuilding stored events from their seeds. */
    REPLAY,
    WRITING,
    /** Measuring the overweights on fresh points, if the card asks for it. */
    CHECK,
    /** Passing the finished events through a shower program. */
    SHOWER
  }
}
