package org.alphorn.api.leshouches;

import java.util.List;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.model.Particle;
import org.alphorn.api.output.Matching;
import org.alphorn.api.output.RunInfo;
import org.alphorn.api.output.RunSetup;

/** The settings of Pythia 8 that are the same whichever file it takes the events from. */
public final class PythiaSettings {
  private static final double MIN_JET_PT = 5;
  private static final double MIN_ETA_RANGE = 0.1;

  /** About the size in η and φ of the cells in which Pythia looks for jets by default. */
  private static final double CELL = 0.105;

  private PythiaSettings() {}

  /** Refuses a matching with which Pythia would not start. */
  public static void check(RunSetup run) {
    if (run.matching().filter(matching -> matching.jetPt() < MIN_JET_PT).isPresent()) {
      throw new BadInputException(
          "matching.jetPt",
          "matching.jetPt is below 5 GeV, the least that Pythia takes. Raise it.");
    } else if (run.matching().filter(matching -> matching.maxEta() < MIN_ETA_RANGE).isPresent()) {
      throw new BadInputException(
          "cuts.jet.maxEta",
          "cuts.jet.maxEta is below 0.1, the least that Pythia's matching takes. Raise it.");
    }
  }

  /**
   * Returns the warning that matching needs a hook in the main program. No setting can make Pythia
   * notice that the hook is missing.
   */
  public static List<String> warnings(RunSetup run) {
    return run.matching().isEmpty()
        ? List.of()
        : List.of(
            "Pythia matches jets only if its main program installs a hook; without one it keeps"
                + " every event, and jets count twice. Use alphorn shower or events-pythia.cc, or"
                + " call CombineMatchingInput().setHook(pythia). CMSSW's hook takes kT jets at the"
                + " same scale, which these cuts do not fill at small angles.");
  }

  /**
   * Returns the lines for Pythia's command file. They keep massless c and b quarks massless:
   * Pythia's way to give them a mass spoils the balance of momentum beside a resonance, and its
   * matching would take them for heavy.
   */
  public static String of(RunInfo run) {
    return """
      Main:numberOfEvents = %s
      LesHouches:setQuarkMass = 0
      """
            .formatted(Math.min(Integer.MAX_VALUE, run.events()))
        + run.setup().matching().map(each -> cones(each) + ktJets(each, run.setup())).orElse("");
  }

  private static String cones(Matching matching) {
    double cell = Math.min(CELL, matching.coneRadius() / 3);
    return """
        ! The main program must install the hook: CombineMatchingInput().setHook(pythia).
        JetMatching:merge = on
        JetMatching:scheme = 2
        JetMatching:nJet = %s
        JetMatching:nJetMax = %s
        JetMatching:eTjetMin = %s
        JetMatching:coneRadius = %s
        JetMatching:etaJetMax = %s
        JetMatching:nEta = %s
        JetMatching:nPhi = %s
        SpaceShower:pTmaxMatch = 1
        TimeShower:pTmaxMatch = 1
        """
        .formatted(
            matching.jets(),
            matching.maxJets(),
            matching.jetPt(),
            matching.coneRadius(),
            matching.maxEta(),
            Math.max(100, Math.round(2 * (matching.maxEta() + matching.coneRadius()) / cell)),
            Math.round(2 * Math.PI / cell));
  }

  private static String ktJets(Matching matching, RunSetup run) {
    int lightFlavours = produces(run, Particle.CHARM) ? 3 : produces(run, Particle.BOTTOM) ? 4 : 5;
    return """
        ! For programs such as CMSSW, which install the hook of scheme 1 whatever the scheme.
        JetMatching:setMad = off
        JetMatching:qCut = %s
        JetMatching:nQmatch = %s
        """
        .formatted(matching.jetPt(), lightFlavours);
  }

  private static boolean produces(RunSetup run, Particle quark) {
    return run.particles().stream().anyMatch(each -> each.isProduced() && each.is(quark));
  }
}
