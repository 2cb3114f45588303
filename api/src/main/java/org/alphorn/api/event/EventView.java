package org.alphorn.api.event;

import java.util.Set;

/**
 * One point of an {@link EventBlock}, for cuts and scales that are simpler to write for one event
 * at a time.
 */
public interface EventView {
  /** The number of outgoing particles. */
  int particles();

  Role role(int particle);

  /**
   * The PDG code; 0 for jets, neutrinos and quarks from decays, whose flavours are chosen later.
   */
  int pdg(int particle);

  double energy(int particle);

  double px(int particle);

  double py(int particle);

  double pz(int particle);

  double pt(int particle);

  /** Pseudorapidity. */
  double eta(int particle);

  /** Azimuth, from −π to π. */
  double phi(int particle);

  /** Σ pT over the particles with these roles. */
  default double sumPt(Set<Role> roles) {
    double sum = 0;
    for (int i = 0; i < particles(); i++) {
      sum += roles.contains(role(i)) ? pt(i) : 0;
    }
    return sum;
  }

  /** Σ (m² + pT²) over the particles with these roles. */
  default double sumTransverseMassSquared(Set<Role> roles) {
    double sum = 0;
    for (int i = 0; i < particles(); i++) {
      sum += roles.contains(role(i)) ? (energy(i) - pz(i)) * (energy(i) + pz(i)) : 0;
    }
    return sum;
  }

  /** pT² of the summed momentum of the particles with these roles. */
  default double systemPtSquared(Set<Role> roles) {
    double x = 0;
    double y = 0;
    for (int i = 0; i < particles(); i++) {
      if (roles.contains(role(i))) {
        x += px(i);
        y += py(i);
      }
    }
    return x * x + y * y;
  }

  /** m² of the summed momentum of the particles with these roles; with all roles it is ŝ. */
  default double systemMassSquared(Set<Role> roles) {
    double energy = 0;
    double z = 0;
    for (int i = 0; i < particles(); i++) {
      if (roles.contains(role(i))) {
        energy += energy(i);
        z += pz(i);
      }
    }
    return (energy - z) * (energy + z) - systemPtSquared(roles);
  }
}
