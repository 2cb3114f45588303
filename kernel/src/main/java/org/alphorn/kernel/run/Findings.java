package org.alphorn.kernel.run;

import java.util.List;
import org.alphorn.kernel.unweighting.ExactFactors;

/** All that a warm-up hands to the main run. It holds for any seed and number of events. */
record Findings(List<ChannelState> channels, ExactFactors exactFactors) {}
