package org.alphorn.plugins.herwig;

import java.util.Optional;
import org.alphorn.api.event.Role;
import org.alphorn.api.model.Particle;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.Matching;

/**
 * How many events Herwig can safely be asked for. Herwig counts those that it keeps, and cannot
 * stop at the end of a file: it either fails there or repeats the events. So this is a low estimate
 * of the survivors; it has no bearing on any cross section.
 */
final class VetoSurvival {
  /** Herwig gives up on a few events even without a veto. */
  private static final int EVENTS_PER_LOSS = 1000;

  private static final double ALPHA_S = 0.13;
  private static final double MARGIN = 0.8;

  /** The chance that a parton well above the matching scale gives its jet, in a cone of 0.7. */
  private static final double JET_FOUND = 0.7;

  private static final double CONE = 0.7;
  private static final double STANDARD_DEVIATIONS = 3;

  private final Optional<Matching> matching;
  private double expected;

  VetoSurvival(Optional<Matching> matching) {
    this.matching = matching;
  }

  void add(Event event) {
    matching.ifPresent(each -> expected += chance(event, each));
  }

  long of(long events) {
    return matching.isEmpty()
        ? events - events / EVENTS_PER_LOSS
        : Math.max(1, (long) (expected - STANDARD_DEVIATIONS * Math.sqrt(expected)));
  }

  /**
   * Estimates the chance that an event passes the veto. The double logarithms of the Sudakov
   * factors overstate the veto, which keeps the estimate low.
   */
  private static double chance(Event event, Matching matching) {
    double softest = Double.POSITIVE_INFINITY;
    double colourIn = 0;
    double chance = MARGIN;
    for (Event.Entry entry : event.entries()) {
      double colour = entry.particle() == Particle.GLUON ? 3 : 4.0 / 3;
      if (entry.status() == Event.Status.INCOMING) {
        colourIn += colour;
      } else if (entry.role() == Role.JET) {
        softest = Math.min(softest, StrictMath.hypot(entry.px(), entry.py()));
        chance *= JET_FOUND * Math.sqrt(Math.min(1, matching.coneRadius() / CONE));
      }
    }
    if (softest < matching.jetPt()) {
      return 0;
    }
    double vetoScale = matching.jets() < matching.maxJets() ? matching.jetPt() : softest;
    double log = StrictMath.log(Math.max(1, event.scale() / vetoScale));
    return chance * StrictMath.exp(-2 * ALPHA_S / Math.PI * colourIn * log * log);
  }
}
