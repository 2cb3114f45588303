package org.alphorn.kernel.trial;

import java.util.List;
import org.alphorn.api.phasespace.Topology;
import org.alphorn.kernel.subprocess.ColourOrdering;

/**
 * One colour ordering, sampled with one phase-space map. Each channel has its own grid and its own
 * number of trials, and the cross section is the sum over all channels. Stored files and {@code
 * result.json} know a channel by its place in the run's list.
 *
 * @param integrand the ordering, laid out for the hot loop; the channels of one ordering share it
 * @param topology what the mapper knows of the ordering
 * @param map the place of this channel's map among those that the mapper gives for the topology
 * @param coordinates the names of that map's coordinates
 */
public record IntegrationChannel(
    Integrand integrand, Topology topology, int map, List<String> coordinates) {
  public ColourOrdering ordering() {
    return integrand.ordering();
  }

  /** Returns the name under which the channel is summarised, such as "q g -> W+ q g". */
  public String subprocessClass() {
    return ordering().subprocessClass();
  }

  /**
   * Returns a key that is equal for channels whose weights have much the same shape, so that they
   * can share a grid.
   */
  public Object sharingKey() {
    return List.of(
        subprocessClass(),
        ordering().layout().first(),
        ordering().layout().second(),
        integrand.helicityChoices(),
        topology,
        map);
  }

  /** Returns the most four-vectors that a point of any of these channels has. */
  public static int maxVectors(List<IntegrationChannel> channels) {
    return channels.stream().mapToInt(each -> each.integrand.vectors()).max().orElse(0);
  }
}
