package org.alphorn.plugins.pythia;

import java.util.List;
import org.alphorn.api.model.Particle;
import org.alphorn.api.output.Ancestry;
import org.alphorn.api.output.RunSetup;

/**
 * Pythia decays all pairs of taus either by their own helicities (mode 0) or by its model of their
 * parent (mode 1). A lone tau always goes by its helicity.
 */
final class TauModes {
  private TauModes() {}

  /** Only mode 1 has the transverse correlations of a Higgs boson, and any where Pythia decays. */
  static int of(RunSetup run) {
    return run.particles().stream().anyMatch(TauModes::needsParent) ? 1 : 0;
  }

  static List<String> warnings(RunSetup run) {
    return of(run) == 1 && run.particles().stream().anyMatch(TauModes::needsHelicity)
        ? List.of(
            "Pythia's steering has TauDecays:externalMode = 1, which correlates the taus from a Higgs"
                + " boson or an undecayed Z, but ignores the helicities of the other pairs of taus."
                + " Use alphorn shower or events-pythia.cc, which keep both.")
        : List.of();
  }

  private static boolean needsParent(Ancestry each) {
    return each.is(Particle.HIGGS)
        || each.is(Particle.Z)
        || (each.is(Particle.TAU) && each.hasParent(Particle.HIGGS));
  }

  /** Those that descend from a Higgs boson are too rare beside its own to matter. */
  private static boolean needsHelicity(Ancestry each) {
    return each.is(Particle.TAU)
        && (each.isProduced() || each.ancestors().equals(List.of(Particle.Z)));
  }
}
