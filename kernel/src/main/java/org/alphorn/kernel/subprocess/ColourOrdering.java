package org.alphorn.kernel.subprocess;

import java.util.ArrayList;
import java.util.List;
import org.alphorn.api.event.Role;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.amplitude.Amplitude;

/**
 * One colour ordering with given helicities of the massless fermions, shared by all flavours whose
 * ordered amplitude is the same program. Legs are numbered as in that program.
 *
 * @param subprocessClass the name under which it is summarised
 */
public record ColourOrdering(
    String subprocessClass,
    FinalState finalState,
    Amplitude amplitude,
    Layout layout,
    List<FlavourAssignment> flavours) {

  /**
   * What all flavour assignments of an ordering have in common about their legs.
   *
   * @param first the leg of the parton along +z
   * @param outgoing the outgoing legs, in the order in which phase space and cuts number them
   * @param helicities those that each leg can have, counted as outgoing
   */
  public record Layout(
      int first, int second, List<OutgoingLeg> outgoing, List<List<Integer>> helicities) {

    public int legs() {
      return helicities.size();
    }

    /** The index in {@code outgoing} of the particle with this index in the final state. */
    public int indexOfDeclared(int declared) {
      int index = outgoing.size() - 1;
      while (outgoing.get(index).declared() != declared) {
        index--;
      }
      return index;
    }
  }

  /**
   * An outgoing leg.
   *
   * @param declared its index in the final state's particles, or {@link #A_JET}
   */
  public record OutgoingLeg(int leg, Role role, double mass, int declared) {
    public static final int A_JET = -1;
  }

  /** The species of each outgoing particle, as in the matrix element. */
  public List<Species> species() {
    return layout.outgoing().stream()
        .map(
            each ->
                each.declared() == OutgoingLeg.A_JET
                    ? Species.JET
                    : Species.declared(finalState.particles().get(each.declared())))
        .toList();
  }

  /** The species once the off-shell bosons' decay flavours are chosen. */
  public List<Species> speciesSeenByCuts() {
    List<Species> species = new ArrayList<>(species());
    for (FinalState.Decay decay : finalState.decays()) {
      for (int product = 0; product < 2; product++) {
        species.set(
            layout.indexOfDeclared(decay.fermion() + product),
            Species.ofDecayProduct(decay.channels().get(0).products().get(product).particle()));
      }
    }
    return List.copyOf(species);
  }

  /** Whether a declared pair has equal helicities here, which only a Higgs boson gives it. */
  public boolean isScalar(FinalState.Decay pair) {
    return helicities(pair.fermion()).equals(helicities(pair.fermion() + 1));
  }

  private List<Integer> helicities(int declared) {
    return layout.helicities().get(layout.outgoing().get(layout.indexOfDeclared(declared)).leg());
  }

  public int colourLines() {
    return (int) flavours.get(0).particles().stream().filter(Particle::hasColour).count();
  }

  public int colouredLegs() {
    int count = 0;
    for (Particle particle :
        flavours.get(0).particles()) { // This runs for every event, so it avoids a stream.
      count += particle.isColoured() ? 1 : 0;
    }
    return count;
  }
}
