package org.alphorn.kernel.record;

import static org.alphorn.api.output.Event.NO_HELICITY;
import static org.alphorn.api.output.Event.NO_PARENT;
import static org.alphorn.kernel.unweighting.Candidates.Column.ALPHA_S;
import static org.alphorn.kernel.unweighting.Candidates.Column.CHANNEL;
import static org.alphorn.kernel.unweighting.Candidates.Column.DECAY_CHOICE;
import static org.alphorn.kernel.unweighting.Candidates.Column.HELICITY_CHOICE;
import static org.alphorn.kernel.unweighting.Candidates.Column.MEMBER;
import static org.alphorn.kernel.unweighting.Candidates.Column.SCALE;
import static org.alphorn.kernel.unweighting.Candidates.Column.TURNED;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.alphorn.api.decay.DecayChannel;
import org.alphorn.api.model.Particle;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.Event.Entry;
import org.alphorn.api.output.Event.Status;
import org.alphorn.kernel.channel.Channel;
import org.alphorn.kernel.decay.PairMasses;
import org.alphorn.kernel.process.FinalState;
import org.alphorn.kernel.trial.Integrand;
import org.alphorn.kernel.unweighting.Candidates;

/**
 * Turns a candidate into an event: the incoming partons, the declared particles each followed by
 * its decay products, then the jets. Colour line k + 1 joins leg k to the next in colour order.
 */
public final class EventRecord {
  private final Candidates candidate;
  private final int row;
  private final Integrand integrand;
  private final Channel.Layout layout;
  private final List<Particle> particles;
  private final int colouredLegs;
  private final List<Entry> entries = new ArrayList<>();

  /** −1 to rotate the event by π about the x axis, which exchanges the beams. */
  private final int turn;

  /**
   * The event of one row.
   *
   * @param mirrored whether each channel also stands for its image with the beams exchanged
   */
  public static Event of(
      Candidates candidate, int row, List<Integrand> integrands, boolean mirrored) {
    var record =
        new EventRecord(candidate, row, integrands.get(candidate.index(row, CHANNEL)), mirrored);
    record.addAll();
    return new Event(1, candidate.get(row, SCALE), candidate.get(row, ALPHA_S), record.entries);
  }

  private EventRecord(Candidates candidate, int row, Integrand integrand, boolean mirrored) {
    this.candidate = candidate;
    this.row = row;
    this.integrand = integrand;
    layout = integrand.channel().layout();
    particles = integrand.channel().members().get(candidate.index(row, MEMBER)).particles();
    colouredLegs = integrand.channel().colouredLegs();
    turn = mirrored && candidate.index(row, TURNED) == 1 ? -1 : 1;
  }

  private void addAll() {
    addIncoming(layout.first(), 1);
    addIncoming(layout.second(), -1);
    if (turn < 0) {
      Collections.reverse(entries);
    }
    FinalState finalState = integrand.channel().finalState();
    int decay = 0;
    int choice = candidate.index(row, DECAY_CHOICE);
    int declared = 0;
    while (declared < finalState.particles().size()) {
      if (decay < finalState.decays().size()
          && finalState.decays().get(decay).fermion() == declared) {
        List<DecayChannel> channels = finalState.decays().get(decay).channels();
        addDecay(decay++, channels.get(choice % channels.size()));
        choice /= channels.size();
        declared += 2;
      } else {
        addOutgoing(layout.indexOfDeclared(declared++));
      }
    }
    for (int index = 0; index < integrand.outgoing(); index++) {
      if (layout.outgoing().get(index).declared() == Channel.Produced.A_JET) {
        addOutgoing(index);
      }
    }
  }

  /** Crossing back exchanges particle and antiparticle, and colour and anticolour. */
  private void addIncoming(int leg, int direction) {
    double energy = candidate.incomingEnergy(row, integrand.outgoing(), direction);
    double[] p = {energy, 0, 0, direction * energy};
    Particle parton = particles.get(leg).anti();
    add(parton, Status.INCOMING, NO_PARENT, anticolour(leg), colour(leg), p, 0, -helicity(leg));
  }

  private void addOutgoing(int index) {
    int leg = integrand.legOf(index);
    add(
        particles.get(leg),
        Status.OUTGOING,
        NO_PARENT,
        colour(leg),
        anticolour(leg),
        combination(1, index, 0, index),
        layout.outgoing().get(index).mass(),
        helicity(leg));
  }

  private void addDecay(int decay, DecayChannel channel) {
    Integrand.Pair pair = integrand.pairs().get(decay);
    int first = pair.fermion();
    int second = pair.antifermion();
    double massSquared = candidate.pairMassSquared(row, first, second);
    int parent = entries.size();
    Particle boson = integrand.channel().finalState().decays().get(decay).boson();
    double[] total = combination(1, first, 1, second);
    add(boson, Status.RESONANCE, NO_PARENT, 0, 0, total, Math.sqrt(massSquared), NO_HELICITY);
    PairMasses masses = PairMasses.of(channel);
    double keep = masses.keep(massSquared);
    double take = masses.take(massSquared);
    int line = colouredLegs + decay + 1;
    for (int i = 0; i < 2; i++) {
      Particle product = channel.products().get(i).particle();
      add(
          product,
          Status.OUTGOING,
          parent,
          product.hasColour() ? line : 0,
          product.hasAnticolour() ? line : 0,
          combination(i == 0 ? keep : 1 - keep, first, i == 0 ? take : 1 - take, second),
          channel.products().get(i).mass(),
          helicity(integrand.legOf(i == 0 ? first : second)));
    }
  }

  private void add(
      Particle particle,
      Status status,
      int parent,
      int colour,
      int anticolour,
      double[] p,
      double mass,
      int helicity) {
    entries.add(
        new Entry(
            particle,
            status,
            parent,
            colour,
            anticolour,
            p[1],
            turn * p[2] + 0.0,
            turn * p[3],
            p[0],
            mass,
            helicity));
  }

  private double[] combination(double a, int first, double b, int second) {
    double[] p = new double[4];
    for (int mu = 0; mu < 4; mu++) {
      p[mu] = a * candidate.momentum(row, first, mu) + b * candidate.momentum(row, second, mu);
    }
    return p;
  }

  private int colour(int leg) {
    return particles.get(leg).hasColour() ? leg + 1 : 0;
  }

  private int anticolour(int leg) {
    return particles.get(leg).hasAnticolour() ? (leg > 0 ? leg : colouredLegs) : 0;
  }

  private int helicity(int leg) {
    return (int) integrand.helicity(leg, candidate.index(row, HELICITY_CHOICE));
  }
}
