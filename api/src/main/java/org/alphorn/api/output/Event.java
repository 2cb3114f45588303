package org.alphorn.api.output;

import java.util.List;
import org.alphorn.api.event.EventView;
import org.alphorn.api.event.Role;
import org.alphorn.api.model.Particle;

/**
 * An event in the laboratory frame.
 *
 * @param weight relative to the mean over the run: 1 unless the card has a bias
 * @param scale the factorisation scale
 * @param alphaS the strong coupling at the renormalisation scale
 * @param entries the parton along +z, the one along −z, then the rest, parents before products
 * @param variations the factor on the weight for each variation of the run, group after group
 * @param declaredEntries the entries of {@link #declared}
 */
public record Event(
    double weight,
    double scale,
    double alphaS,
    List<Entry> entries,
    List<Double> variations,
    List<Entry> declaredEntries) {
  /** The parent of the incoming partons and of what the collision itself produces. */
  public static final int NO_PARENT = -1;

  /** The helicity of a particle that has no definite one, such as a resonance. */
  public static final int NO_HELICITY = 9;

  /** Whether a particle comes in, decays within the event, or goes out. */
  public enum Status {
    INCOMING,
    RESONANCE,
    OUTGOING
  }

  /**
   * One particle. Colour follows the Les Houches accord: a quark has a colour tag and an antiquark
   * an anticolour tag, whether it comes in or goes out.
   *
   * @param role what it counts as for cuts; JET for an incoming parton
   * @param parent the index among the entries of the resonance that it comes from
   * @param colour a positive tag, or 0 for none
   * @param mass the invariant mass of this momentum, also for a resonance
   * @param helicity −1, 0 or 1, for fermions twice the spin projection
   */
  public record Entry(
      Particle particle,
      Status status,
      Role role,
      int parent,
      int colour,
      int anticolour,
      double px,
      double py,
      double pz,
      double energy,
      double mass,
      int helicity) {
    /** Whether the particle comes from the collision itself, and not from a decay. */
    public boolean isProduced() {
      return status != Status.INCOMING && parent == NO_PARENT;
    }

    /** Returns a copy whose parent is the entry at another index. */
    public Entry withParent(int index) {
      return new Entry(
          particle, status, role, index, colour, anticolour, px, py, pz, energy, mass, helicity);
    }
  }

  public Event {
    entries = List.copyOf(entries);
    variations = List.copyOf(variations);
    declaredEntries = List.copyOf(declaredEntries);
  }

  /** Makes an event whose resonances are those that its process declares. */
  public Event(
      double weight, double scale, double alphaS, List<Entry> entries, List<Double> variations) {
    this(weight, scale, alphaS, entries, variations, entries);
  }

  /**
   * Returns this event as its process declares it, which is what cuts, histograms and matching see.
   * It has every declared boson at any mass, and none of the internal resonances that {@link
   * #entries} lists for the shower. The incoming and outgoing particles are the same, in the same
   * order.
   */
  public Event declared() {
    return new Event(weight, scale, alphaS, declaredEntries, variations);
  }

  /**
   * Returns this event with other {@link #entries}, which list the same particles under other
   * resonances. The declared entries stay.
   */
  public Event withResonances(List<Entry> listed) {
    return new Event(weight, scale, alphaS, listed, variations, declaredEntries);
  }

  /**
   * Returns a view of the outgoing particles, and of the tops and bosons that the collision
   * produced.
   */
  public EventView view() {
    return new EntryView(
        declaredEntries.stream()
            .filter(entry -> entry.status == Status.OUTGOING || entry.isProduced())
            .toList());
  }

  /** Makes an event without variations. */
  public Event(double weight, double scale, double alphaS, List<Entry> entries) {
    this(weight, scale, alphaS, entries, List.of());
  }
}
