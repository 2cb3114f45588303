package org.alphorn.kernel.warmup;

import java.util.List;
import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Encoder;
import org.alphorn.kernel.unweighting.ExactFactors;

/** All that a warm-up hands to the main run. It holds for any seed and number of events. */
public record Findings(List<ChannelState> channels, ExactFactors exactFactors) {
  /** Those of a sample in which no point passes the cuts. */
  static Findings empty() {
    return new Findings(List.of(), ExactFactors.guess());
  }

  public boolean isEmpty() {
    return channels.isEmpty();
  }

  /** The trials of the warm-up's last iteration. */
  public double surveyedTrials() {
    return channels.stream().mapToDouble(each -> each.survey().trials()).sum();
  }

  public static Findings read(Decoder in) {
    return new Findings(in.list(() -> ChannelState.read(in)), ExactFactors.read(in));
  }

  public void write(Encoder out) {
    out.list(channels, channel -> channel.write(out));
    exactFactors.write(out);
  }
}
