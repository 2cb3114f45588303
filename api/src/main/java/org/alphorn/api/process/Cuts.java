package org.alphorn.api.process;

import java.util.EnumSet;
import java.util.Set;
import org.alphorn.api.event.EventBlock;
import org.alphorn.api.event.Role;

/**
 * The standard cuts. An event passes a cut if it has none of the particles that the cut looks at.
 */
public final class Cuts {
  private Cuts() {}

  private interface BeamSymmetric extends Cut {
    @Override
    default boolean isBeamSymmetric() {
      return true;
    }
  }

  record Symmetric(Cut cut) implements BeamSymmetric {
    @Override
    public Set<Role> roles() {
      return cut.roles();
    }

    @Override
    public void apply(EventBlock block, double[] weight) {
      cut.apply(block, weight);
    }
  }

  /** Each particle of the role has at least this transverse momentum. */
  public record MinPt(Role role, double value) implements BeamSymmetric {
    @Override
    public Set<Role> roles() {
      return Set.of(role);
    }

    @Override
    public void apply(EventBlock block, double[] weight) {
      for (int particle = 0; particle < block.particles(); particle++) {
        if (block.role(particle) == role) {
          double[] pt = block.pt(particle);
          for (int i = 0, size = block.size(); i < size; i++) {
            weight[i] = pt[i] >= value ? weight[i] : 0;
          }
        }
      }
    }
  }

  /** Each particle of the role has at most this |η|. */
  public record MaxEta(Role role, double value) implements BeamSymmetric {
    @Override
    public Set<Role> roles() {
      return Set.of(role);
    }

    @Override
    public void apply(EventBlock block, double[] weight) {
      for (int particle = 0; particle < block.particles(); particle++) {
        if (block.role(particle) == role) {
          double[] eta = block.eta(particle);
          for (int i = 0, size = block.size(); i < size; i++) {
            weight[i] = Math.abs(eta[i]) <= value ? weight[i] : 0;
          }
        }
      }
    }
  }

  /** Any two particles with these roles are at least this far apart in √(Δη² + Δφ²). */
  public record MinDeltaR(Role first, Role second, double value) implements BeamSymmetric {
    @Override
    public Set<Role> roles() {
      return EnumSet.of(first, second);
    }

    public boolean separates(Role a, Role b) {
      return (a == first && b == second) || (a == second && b == first);
    }

    @Override
    public void apply(EventBlock block, double[] weight) {
      for (int a = 0; a < block.particles(); a++) {
        for (int b = 0; b < a; b++) {
          if (separates(block.role(a), block.role(b))) {
            apply(block, a, b, weight);
          }
        }
      }
    }

    private void apply(EventBlock block, int a, int b, double[] weight) {
      double[] etaA = block.eta(a);
      double[] etaB = block.eta(b);
      double[] phiA = block.phi(a);
      double[] phiB = block.phi(b);
      for (int i = 0, size = block.size(); i < size; i++) {
        double deltaEta = etaA[i] - etaB[i];
        double deltaPhi = Math.PI - Math.abs(Math.PI - Math.abs(phiA[i] - phiB[i]));
        weight[i] = deltaEta * deltaEta + deltaPhi * deltaPhi >= value * value ? weight[i] : 0;
      }
    }
  }

  /**
   * The particles with these roles, if there are two or more, together have a mass in range. Beside
   * an off-shell boson, this cut does not see the decay products of on-shell particles.
   */
  public record MassWindow(Set<Role> roles, double least, double most) implements BeamSymmetric {
    @Override
    public void apply(EventBlock block, double[] weight) {
      if (count(block, roles) < 2) {
        return;
      }
      for (int i = 0; i < block.size(); i++) {
        double massSquared = block.event(i).systemMassSquared(roles);
        weight[i] = massSquared >= least * least && massSquared <= most * most ? weight[i] : 0;
      }
    }
  }

  /** The particles with these roles together have at least this transverse momentum. */
  public record MinSystemPt(Set<Role> roles, double value) implements BeamSymmetric {
    @Override
    public void apply(EventBlock block, double[] weight) {
      if (count(block, roles) == 0) {
        return;
      }
      for (int i = 0; i < block.size(); i++) {
        weight[i] = block.event(i).systemPtSquared(roles) >= value * value ? weight[i] : 0;
      }
    }
  }

  private static int count(EventBlock block, Set<Role> roles) {
    int count = 0;
    for (int particle = 0; particle < block.particles(); particle++) {
      count += roles.contains(block.role(particle)) ? 1 : 0;
    }
    return count;
  }
}
