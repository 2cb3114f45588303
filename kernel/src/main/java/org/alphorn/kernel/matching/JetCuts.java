package org.alphorn.kernel.matching;

import java.util.ArrayList;
import java.util.List;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.event.Role;
import org.alphorn.api.process.Cut;
import org.alphorn.api.process.Cuts;
import org.alphorn.kernel.expression.Condition;

/**
 * All cuts of a run that look at its jets, wherever they come from. A shower's veto knows only a
 * minimum pT, a maximum |η| and a minimum distance, so any other cut leaves a hole in the matched
 * sum.
 *
 * @param minPt of each jet, by the standard cuts alone
 * @param others the cuts of any other kind
 */
record JetCuts(double minPt, double maxEta, double minDeltaR, List<Cut> others) {
  static JetCuts of(List<Cut> cuts) {
    double minPt = 0;
    double maxEta = Double.POSITIVE_INFINITY;
    double minDeltaR = 0;
    List<Cut> others = new ArrayList<>();
    for (Cut cut : cuts.stream().filter(each -> each.roles().contains(Role.JET)).toList()) {
      if (cut instanceof Cuts.MinPt pt) {
        minPt = Math.max(minPt, pt.value());
      } else if (cut instanceof Cuts.MaxEta eta) {
        maxEta = Math.min(maxEta, eta.value());
      } else if (cut instanceof Cuts.MinDeltaR deltaR && deltaR.separates(Role.JET, Role.JET)) {
        minDeltaR = Math.max(minDeltaR, deltaR.value());
      } else {
        others.add(cut);
      }
    }
    return new JetCuts(minPt, maxEta, minDeltaR, List.copyOf(others));
  }

  /**
   * The minimum pT of any parton in a sample with so many jets. Expressions count too, if they ask
   * for nothing but a minimum pT. One that keeps a slice between two values does not, since its
   * sample is meant to be added to other slices.
   */
  double softest(int jets) {
    return others.stream()
        .mapToDouble(cut -> cut instanceof Condition each ? floor(each, jets) : minPt)
        .reduce(minPt, Math::max);
  }

  private double floor(Condition condition, int jets) {
    double min = condition.minJetPt(jets, minPt);
    return condition.keepsAllJetsAbove(min, jets) ? min : minPt;
  }

  /** The names of the cuts that may remove partons which the veto would take for jets. */
  List<String> holes(int maxJets, double jetPt, double coneRadius) {
    List<String> names = new ArrayList<>();
    for (Cut cut : others) {
      if (cut instanceof Condition condition) {
        if (!condition.keepsAllJetsAbove(jetPt, maxJets)) {
          names.add("the expression \"" + condition.expression().text() + "\"");
        }
      } else if (cut instanceof Cuts.MinDeltaR deltaR) {
        Role other = deltaR.first() == Role.JET ? deltaR.second() : deltaR.first();
        // Within a cone of a heavy quark, the radiation is the shower's anyway.
        if (deltaR.value() > (other == Role.CHARM || other == Role.BOTTOM ? coneRadius : 0)) {
          names.add("the least distance of a jet from a " + ValueType.nameOf(other));
        }
      } else {
        names.add("a further cut of the process or of cuts.plugins");
      }
    }
    return names.stream().distinct().toList();
  }
}
