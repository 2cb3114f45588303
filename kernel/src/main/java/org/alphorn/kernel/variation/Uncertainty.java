package org.alphorn.kernel.variation;

import java.util.List;

/**
 * What a group of variations says of the cross section.
 *
 * @param source {@code scale} or {@code pdf}
 * @param upPb the uncertainty upwards from the cross section of the group's first variation; for a
 *     PDF set, one standard deviation
 * @param downPb the uncertainty downwards, as a positive number
 */
public record Uncertainty(String source, double upPb, double downPb, List<Varied> variations) {
  /** The cross section of one variation, under the id that its weights have. */
  public record Varied(int id, String description, double crossSectionPb, double errorPb) {}
}
