package org.alphorn.kernel.warmup;

import java.util.List;
import org.alphorn.kernel.integration.CorrectionHistogram;

/** All that a warm-up hands to the main run. It holds for any seed and number of events. */
public record AdaptedSampling(List<ChannelState> channels, CorrectionHistogram corrections) {
  /** Returns the result for a sample in which no point passes the cuts. */
  static AdaptedSampling empty() {
    return new AdaptedSampling(List.of(), CorrectionHistogram.guess());
  }

  public boolean isEmpty() {
    return channels.isEmpty();
  }

  /** The trials of the warm-up's last iteration. */
  public double lastIterationTrials() {
    return channels.stream().mapToDouble(each -> each.moments().trials()).sum();
  }
}
