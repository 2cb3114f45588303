package org.alphorn.kernel.physics;

import java.util.List;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.event.Role;
import org.alphorn.api.process.Cut;
import org.alphorn.api.process.Cuts;
import org.alphorn.api.process.ProcessDefinition;

/**
 * Refuses standard cuts that leave the jets' cross section infinite or zero. Other cuts are
 * trusted.
 */
final class JetGuard {
  private JetGuard() {}

  static void check(ProcessDefinition process) {
    List<Cut> cuts = process.cuts().stream().filter(cut -> cut.roles().contains(Role.JET)).toList();
    double minPt = 0;
    double maxEta = Double.POSITIVE_INFINITY;
    double distance = 0;
    boolean standard = true;
    for (Cut cut : cuts) {
      if (cut instanceof Cuts.MinPt pt) {
        minPt = Math.max(minPt, pt.value());
      } else if (cut instanceof Cuts.MaxEta eta) {
        maxEta = Math.min(maxEta, eta.value());
      } else if (cut instanceof Cuts.MinDeltaR deltaR) {
        distance =
            deltaR.separates(Role.JET, Role.JET) ? Math.max(distance, deltaR.value()) : distance;
      } else {
        standard = false;
      }
    }
    int jets = process.jets();
    if (standard && ((jets > 0 && minPt == 0) || (jets > 1 && distance == 0))) {
      throw new BadInputException(
          "process",
          "The process leaves its jets %s, where the cross section is infinite. Give them a cut above 0."
              .formatted(minPt == 0 ? "without a least pT" : "without a least distance"));
    } else if (jets > 1 && distance >= StrictMath.hypot(2 * maxEta, Math.PI)) {
      throw new BadInputException(
          "cuts.jet.minDeltaR",
          "No two jets within |eta| < %s are %s apart. Lower cuts.jet.minDeltaR, or raise cuts.jet.maxEta."
              .formatted(maxEta, distance),
          List.of("cuts.jet.maxEta"));
    }
  }
}
