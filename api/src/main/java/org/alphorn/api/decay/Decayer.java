package org.alphorn.api.decay;

import java.util.List;
import java.util.Map;
import org.alphorn.api.Plugin;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;

/**
 * Named decay modes, selected under the card's {@code decays}. Like a process, a decayer only
 * declares: momenta and spin correlations come from the kernel's matrix elements. The modes of all
 * installed decayers are available together, and no two may share a name.
 */
public interface Decayer extends Plugin {
  /**
   * Returns the decay channels of each mode, by the mode's name. The map is empty for a particle
   * that this plugin does not decay.
   */
  Map<String, List<DecayChannel>> modes(Particle parent, Parameters model);
}
