package org.alphorn.api.leshouches;

import org.alphorn.api.output.Matching;
import org.alphorn.api.output.RunInfo;

/** The settings of Pythia 8 that are the same whichever file it takes the events from. */
public final class PythiaSettings {
  private PythiaSettings() {}

  /**
   * Massless c and b quarks stay so. Pythia's way to give them a mass spoils the balance of
   * momentum beside a resonance, and its matching would take them for heavy.
   */
  public static String of(RunInfo run) {
    return """
      Main:numberOfEvents = %s
      LesHouches:setQuarkMass = 0
      """
            .formatted(Math.min(Integer.MAX_VALUE, run.events()))
        + run.setup().matching().map(PythiaSettings::matching).orElse("");
  }

  private static String matching(Matching matching) {
    return """
        ! The main program must install the hook: CombineMatchingInput().setHook(pythia).
        JetMatching:merge = on
        JetMatching:scheme = 2
        JetMatching:nJet = %s
        JetMatching:nJetMax = %s
        JetMatching:eTjetMin = %s
        JetMatching:coneRadius = %s
        JetMatching:etaJetMax = %s
        SpaceShower:pTmaxMatch = 1
        TimeShower:pTmaxMatch = 1
        """
        .formatted(
            matching.jets(),
            matching.maxJets(),
            matching.jetPt(),
            matching.coneRadius(),
            matching.maxEta());
  }
}
