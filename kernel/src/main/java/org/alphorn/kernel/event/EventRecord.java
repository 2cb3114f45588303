package org.alphorn.kernel.event;

import static org.alphorn.api.output.Event.NO_PARENT;
import static org.alphorn.kernel.candidate.Candidates.Column.DECAY_CHOICE;
import static org.alphorn.kernel.candidate.Candidates.Column.FLAVOURS;
import static org.alphorn.kernel.candidate.Candidates.Column.HELICITY_CHOICE;

import java.util.ArrayList;
import java.util.List;
import org.alphorn.api.decay.DecayChannel;
import org.alphorn.api.event.Role;
import org.alphorn.api.model.Particle;
import org.alphorn.api.output.Event.Entry;
import org.alphorn.api.output.Event.Status;
import org.alphorn.kernel.candidate.Candidates;
import org.alphorn.kernel.candidate.RandomStream;
import org.alphorn.kernel.decay.Decayed;
import org.alphorn.kernel.decay.OnShellDecays;
import org.alphorn.kernel.math.Momentum;
import org.alphorn.kernel.subprocess.ColourOrdering;
import org.alphorn.kernel.subprocess.FinalState;
import org.alphorn.kernel.trial.Integrand;

/**
 * Turns a candidate into an event: the incoming partons, the declared particles each followed by
 * its decay products, then the jets. Colour line k + 1 joins leg k to the next in colour order.
 */
final class EventRecord {
  private final Candidates candidates;
  private final int row;
  private final Integrand integrand;
  private final ColourOrdering.Layout layout;
  private final List<Particle> particles;
  private final int colouredLegs;
  private final List<Entry> entries = new ArrayList<>();
  private int colourLines;

  /** −1 to rotate the event by π about the x axis, which exchanges the beams. */
  private final int beamSign;

  /** Builds the entries of a candidate's event. */
  static List<Entry> entries(
      Candidates candidates, int row, Integrand integrand, boolean mirrored, OnShellDecays decays) {
    var record = new EventRecord(candidates, row, integrand, mirrored);
    record.addIncoming();
    record.addOutgoing(decays);
    return record.entries;
  }

  private EventRecord(Candidates candidates, int row, Integrand integrand, boolean mirrored) {
    this.candidates = candidates;
    this.row = row;
    this.integrand = integrand;
    layout = integrand.ordering().layout();
    particles = integrand.ordering().flavours().get(candidates.index(row, FLAVOURS)).particles();
    colouredLegs = integrand.ordering().colouredLegs();
    colourLines = colouredLegs;
    beamSign = mirrored && RandomStream.BEAM_SWAP.bits(candidates.seed(row)) < 0 ? -1 : 1;
  }

  /**
   * Adds the incoming partons. Crossing them back exchanges particle and antiparticle, and colour
   * and anticolour.
   */
  private void addIncoming() {
    for (int direction : new int[] {beamSign, -beamSign}) {
      int leg = direction > 0 ? layout.first() : layout.second();
      double energy = candidates.incomingEnergy(row, integrand.outgoing(), direction);
      var momentum = new Momentum(energy, 0, 0, direction * energy);
      var parton = new Decayed(particles.get(leg).anti(), momentum, 0, -helicity(leg), List.of());
      entries.add(entry(parton, Status.INCOMING, Role.JET, NO_PARENT, colourBefore(leg), leg + 1));
    }
  }

  /**
   * The outgoing particles in the order of an event, without the antifermions of declared pairs.
   */
  static List<Integer> order(Integrand integrand) {
    ColourOrdering.Layout layout = integrand.ordering().layout();
    List<Integer> order = new ArrayList<>();
    for (int declared = 0;
        declared < integrand.ordering().finalState().particles().size();
        declared++) {
      order.add(layout.indexOfDeclared(declared));
    }
    for (int index = 0; index < integrand.outgoing(); index++) {
      if (layout.outgoing().get(index).declared() == ColourOrdering.OutgoingLeg.A_JET) {
        order.add(index);
      }
    }
    integrand.pairs().forEach(pair -> order.remove(Integer.valueOf(pair.antifermion())));
    return order;
  }

  private void addOutgoing(OnShellDecays decays) {
    Decayed[] outgoing = outgoing(decays);
    for (int index : order(integrand)) {
      int leg = integrand.legOf(index);
      Role role = layout.outgoing().get(index).role();
      add(
          outgoing[index],
          role == Role.JET ? role : FinalState.roleOf(outgoing[index].particle()),
          NO_PARENT,
          leg + 1,
          colourBefore(leg));
    }
  }

  /** The particles with their decays. An off-shell boson takes the place of its fermion. */
  private Decayed[] outgoing(OnShellDecays decays) {
    var outgoing = new Decayed[integrand.outgoing()];
    for (int index = 0; index < outgoing.length; index++) {
      int leg = integrand.legOf(index);
      double mass = layout.outgoing().get(index).mass();
      outgoing[index] =
          new Decayed(particles.get(leg), momentum(index), mass, helicity(leg), List.of());
    }
    FinalState finalState = integrand.ordering().finalState();
    int choice = candidates.index(row, DECAY_CHOICE);
    for (int i = 0; i < finalState.decays().size(); i++) {
      List<DecayChannel> channels = finalState.decays().get(i).channels();
      Integrand.Pair pair = integrand.pairs().get(i);
      outgoing[pair.fermion()] =
          Decayed.boson(
              pair.scalar() ? Particle.HIGGS : finalState.decays().get(i).boson(),
              channels.get(choice % channels.size()).products(),
              momentum(pair.fermion()),
              momentum(pair.antifermion()),
              outgoing[pair.fermion()].helicity());
      choice /= channels.size();
    }

    for (int i = 0; i < finalState.onShellDecays().size(); i++) {
      int analyser = integrand.outgoing() + i;
      int parent = integrand.particleOf(analyser);
      List<DecayChannel> channels = finalState.onShellDecays().get(i).channels();
      outgoing[parent] =
          decays.decay(outgoing[parent].particle(), momentum(parent), momentum(analyser), channels);
    }
    return outgoing;
  }

  /**
   * Adds a particle and its decay products. A coloured parent hands its line on; a colourless one
   * starts a new line between its products, or two between two gluons.
   */
  private void add(Decayed particle, Role role, int parent, int colour, int anticolour) {
    int index = entries.size();
    boolean decays = !particle.products().isEmpty();
    entries.add(
        entry(
            particle,
            decays ? Status.RESONANCE : Status.OUTGOING,
            role,
            parent,
            colour,
            anticolour));
    boolean inherits = particle.particle().isColoured();
    int line = decays && !inherits ? ++colourLines : 0;
    boolean gluons = decays && particle.products().get(0).particle() == Particle.GLUON;
    int returning = gluons ? ++colourLines : line;
    for (int i = 0; i < particle.products().size(); i++) {
      Decayed product = particle.products().get(i);
      add(
          product,
          FinalState.roleOfDecayProduct(product.particle()),
          index,
          inherits ? colour : i == 0 ? line : returning,
          inherits ? anticolour : i == 0 ? returning : line);
    }
  }

  /** Makes an entry. Of the two colour tags it keeps those that the particle can carry. */
  private Entry entry(
      Decayed particle, Status status, Role role, int parent, int colour, int anticolour) {
    Momentum p = particle.momentum();
    return new Entry(
        particle.particle(),
        status,
        role,
        parent,
        particle.particle().hasColour() ? colour : 0,
        particle.particle().hasAnticolour() ? anticolour : 0,
        p.x(),
        // Adding zero turns −0 into 0.
        beamSign * p.y() + 0.0,
        beamSign * p.z(),
        p.energy(),
        particle.mass(),
        particle.helicity());
  }

  private Momentum momentum(int vector) {
    return momentum(candidates, row, vector);
  }

  static Momentum momentum(Candidates candidates, int row, int vector) {
    return new Momentum(
        candidates.momentum(row, vector, 0),
        candidates.momentum(row, vector, 1),
        candidates.momentum(row, vector, 2),
        candidates.momentum(row, vector, 3));
  }

  /** The line that joins a leg to the one before it. */
  private int colourBefore(int leg) {
    return leg > 0 ? leg : colouredLegs;
  }

  private int helicity(int leg) {
    return (int) integrand.helicity(leg, candidates.index(row, HELICITY_CHOICE));
  }
}
