package org.alphorn.kernel.run;

import java.util.List;
import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Encoder;
import org.alphorn.kernel.unweighting.ExactFactors;

/** All that a warm-up hands to the main run. It holds for any seed and number of events. */
record Findings(List<ChannelState> channels, ExactFactors exactFactors) {
  static Findings read(Decoder in) {
    return new Findings(in.list(() -> ChannelState.read(in)), ExactFactors.read(in));
  }

  void write(Encoder out) {
    out.list(channels, channel -> channel.write(out));
    exactFactors.write(out);
  }
}
