package org.alphorn.kernel.expression;

import org.alphorn.api.event.EventView;

/**
 * Some particles of an event, such as {@code jet[2]}.
 *
 * @param rank the place by falling pT, from 1; 0 for all of the kind
 */
record RankedParticles(ParticleSelector kind, int rank) {
  /** The selected particles of an event, as a bit for each index. */
  long in(EventView event) {
    long left = 0;
    for (int i = 0; i < event.particles(); i++) {
      left |= kind.includes(event.role(i), event.pdg(i)) ? 1L << i : 0;
    }
    for (int place = 1; place < rank; place++) {
      left &= ~hardest(event, left);
    }
    return rank == 0 ? left : hardest(event, left);
  }

  @Override
  public String toString() {
    return rank == 0 ? kind.word : kind.word + "[" + rank + "]";
  }

  /**
   * The bit of the hardest particle. Two that balance each other differ in pT by rounding alone,
   * and then the more central one leads.
   */
  private static long hardest(EventView event, long particles) {
    int best = -1;
    for (long rest = particles; rest != 0; rest &= rest - 1) {
      int next = Long.numberOfTrailingZeros(rest);
      if (best < 0
          || (Math.abs(event.pt(next) - event.pt(best)) < 1e-11 * event.pt(best)
              ? Math.abs(event.pz(next)) < Math.abs(event.pz(best))
              : event.pt(next) > event.pt(best))) {
        best = next;
      }
    }
    return best < 0 ? 0 : 1L << best;
  }
}
