package org.alphorn.api.leshouches;

import org.alphorn.api.output.Matching;

/** The settings of Pythia 8's cone matching, whichever file it takes the events from. */
public final class PythiaMatching {
  private PythiaMatching() {}

  /** It counts a c or b as a light parton only while that stays massless. */
  public static String commands(Matching matching) {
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
        LesHouches:setQuarkMass = 0
        """
        .formatted(
            matching.jets(),
            matching.maxJets(),
            matching.jetPt(),
            matching.coneRadius(),
            matching.maxEta());
  }
}
