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

  /**
   * Returns the mode for a run. Only mode 1 has the transverse spin correlations of a Higgs boson,
   * or any correlations for a boson that Pythia decays itself.
   */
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

  /**
   * Returns whether a tau needs its helicity from the file. Taus from a Z from a Higgs boson are
   * too rare, beside that boson's own taus, to matter.
   */
  private static boolean needsHelicity(Ancestry each) {
    return each.is(Particle.TAU)
        && (each.isProduced() || each.ancestors().equals(List.of(Particle.Z)));
  }
}
