package org.alphorn.kernel.store;

import java.util.List;
import org.alphorn.kernel.config.FarmJob;
import org.alphorn.kernel.identity.RunIdentity;

/**
 * What a farm's part says of itself.
 *
 * @param identity all that its events depend on, the same for all parts
 * @param assignments its card as {@code key=value}, so that merging needs no other
 * @param cardFolder the folder of the card, for its relative paths
 */
public record PartLabel(
    FarmJob job, RunIdentity identity, List<String> assignments, String cardFolder) {}
