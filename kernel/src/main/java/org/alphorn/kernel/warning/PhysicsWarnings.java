package org.alphorn.kernel.warning;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.alphorn.api.process.Cut;
import org.alphorn.kernel.config.RunConfig;
import org.alphorn.kernel.histogram.HistogramSettings;
import org.alphorn.kernel.physics.LeptonMasses;
import org.alphorn.kernel.physics.Physics;
import org.alphorn.kernel.subprocess.FinalState;

/** Collects the defaults and approximations that can move a run's answer, each with its cure. */
public final class PhysicsWarnings {
  private static final String UNLISTED_RESONANCES =
      "These matched events do not list the internal resonances that decay to light jets, since the showers would not match those jets. A shower therefore does not keep their masses. Where that matters, name those bosons or tops in the process and decay them.";

  private PhysicsWarnings() {}

  public static List<String> of(Physics physics) {
    RunConfig config = physics.config();
    List<FinalState> states = config.finalStates();
    List<String> warnings = new ArrayList<>(config.warnings());
    warnings.addAll(
        new MissingPartons(config.card(), config.process(), states, physics.orderingSet())
            .warnings(config.trialPhysics().densities().grid()));
    warnings.addAll(
        new WidthWarnings(config.card(), config.process(), states, physics.orderingSet()).list());
    warnings.addAll(LeptonMasses.of(config).warnings(states));
    warnings.addAll(ofAbsentParticles(config));
    if (physics.eventBuilder().resonances().omitsAny()) {
      warnings.add(UNLISTED_RESONANCES);
    }
    return List.copyOf(warnings);
  }

  private static List<String> ofAbsentParticles(RunConfig config) {
    // One card serves a whole matched set, so its cuts and histograms may name the highest sample's
    // jets.
    int jets =
        config
            .matching()
            .map(mlm -> Math.max(1, mlm.forShower().maxJets()))
            .orElse(config.process().jets());
    var absent = new AbsentParticles(config.card(), config.finalStates(), jets, config.model());
    List<Cut> cuts = config.trialPhysics().cuts();
    return Stream.of(
            absent.ofKeys(config.plugin().settings()),
            absent.ofCuts(cuts.subList(config.process().cuts().size(), cuts.size())),
            HistogramSettings.warnings(config.card(), absent::max))
        .flatMap(List::stream)
        .toList();
  }
}
