package org.alphorn.api.decay;

import java.util.List;
import java.util.Map;
import org.alphorn.api.Plugin;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;

/**
 * Named decay modes, selected under the card's {@code decays}. Like a process, a decayer only
 * declares: momenta and spin correlations come from the kernel's matrix elements. The modes of all
 * installed decayers are on offer together, and no two may share a name.
 */
public interface Decayer extends Plugin {
  /** The channels of each mode, by its name; empty for a particle that is not decayed here. */
  Map<String, List<DecayChannel>> modes(Particle parent, Parameters model);
}
