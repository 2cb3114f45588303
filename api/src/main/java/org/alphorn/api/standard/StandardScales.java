package org.alphorn.api.standard;

import static org.alphorn.api.process.Scale.squared;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.alphorn.api.event.EventView;
import org.alphorn.api.event.Role;
import org.alphorn.api.process.Scale;

/**
 * Common formulas for the scale. Partons are the outgoing quarks and gluons, heavy ones included.
 */
public final class StandardScales {
  private static final Set<Role> ALL = EnumSet.allOf(Role.class);
  private static final Set<Role> PARTONS = EnumSet.of(Role.JET, Role.CHARM, Role.BOTTOM, Role.TOP);
  private static final Set<Role> LEPTONS = EnumSet.of(Role.LEPTON, Role.NEUTRINO);

  private StandardScales() {}

  /** Q² = ŝ. */
  public static Scale sHat() {
    return squared(event -> event.systemMassSquared(ALL));
  }

  /** Q = Σ pT over all particles. */
  public static Scale ht() {
    return squared(event -> event.sumPt(ALL) * event.sumPt(ALL));
  }

  public static Scale constant(double scale) {
    return squared(event -> scale * scale);
  }

  /** Q² = mass² + Σ mT² over the partons. */
  public static Scale partonTransverseMass(double mass) {
    return squared(event -> mass * mass + partonSum(event));
  }

  /** Q² = mass² + ⟨pT²⟩ over the partons. */
  public static Scale meanPartonPt(double mass) {
    return meanPt(mass, PARTONS);
  }

  /** Q² = mass² + ⟨pT²⟩ over the particles with these roles, if there are any. */
  public static Scale meanPt(double mass, Set<Role> roles) {
    return squared(
        event -> {
          double sum = 0;
          int count = 0;
          for (int i = 0; i < event.particles(); i++) {
            if (roles.contains(event.role(i))) {
              sum += event.pt(i) * event.pt(i);
              count++;
            }
          }
          return mass * mass + sum / Math.max(1, count);
        });
  }

  static Scale withPairPt(ToDoubleFunction<EventView> massSquared) {
    return squared(event -> massSquared.applyAsDouble(event) + event.systemPtSquared(LEPTONS));
  }

  static Scale withPartons(ToDoubleFunction<EventView> massSquared) {
    return squared(event -> massSquared.applyAsDouble(event) + partonSum(event));
  }

  static double pairMassSquared(EventView event) {
    return event.systemMassSquared(LEPTONS);
  }

  private static double partonSum(EventView event) {
    return event.sumTransverseMassSquared(PARTONS);
  }
}
