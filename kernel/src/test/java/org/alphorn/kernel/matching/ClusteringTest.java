package org.alphorn.kernel.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.alphorn.api.event.Role;
import org.alphorn.api.model.Particle;
import org.alphorn.api.output.Event;
import org.junit.jupiter.api.Test;

class ClusteringTest {
  private static final Clustering PLAIN = new Clustering(1, false);

  /** In u d̄ → W g g, the gluons have pT 30 and 50 and lie 0.4 apart. */
  @Test
  void theClosestPairMergesFirstAndThenJoinsABeam() {
    Event event =
        event(
            entry(Particle.UP, 1, 0),
            entry(Particle.ANTI_DOWN, 0, 3),
            jet(Particle.GLUON, 1, 2, 30, 0),
            jet(Particle.GLUON, 2, 3, 50, 0.4));
    double sum = Math.sqrt(900 + 2500 + 3000 * Math.cos(0.4));
    assertThat(PLAIN.nodes(event, 2, 100)).containsExactly(new double[] {12, sum}, within(1e-9));
    assertThat(new Clustering(0.1, false).nodes(event, 2, 100))
        .containsExactly(new double[] {2, sum / 10}, within(1e-9));
    // The cluster's mT is the sum of the two pT, since both have rapidity 0.
    assertThat(new Clustering(1, true).nodes(event, 2, 100)[1]).isCloseTo(80, within(1e-9));
  }

  @Test
  void neighboursWithoutAColourLineStayApart() {
    Event event =
        event(
            entry(Particle.GLUON, 1, 2),
            entry(Particle.ANTI_DOWN, 0, 3),
            jet(Particle.GLUON, 1, 3, 30, 0),
            jet(Particle.ANTI_UP, 0, 2, 50, 0.4));
    assertThat(PLAIN.nodes(event, 1, 100)[0]).isCloseTo(30, within(1e-9));
  }

  @Test
  void aNodeThatFlavourForbidsTakesTheScale() {
    Event event =
        event(
            entry(Particle.UP, 1, 0),
            entry(Particle.CHARM, 2, 0),
            jet(Particle.DOWN, 1, 0, 30, 0),
            jet(Particle.STRANGE, 2, 0, 30, 3));
    assertThat(PLAIN.nodes(event, 2, 100)).containsExactly(100, 100);
  }

  private static Event event(Event.Entry... entries) {
    return new Event(1, 100, 0.1, List.of(entries));
  }

  private static Event.Entry entry(Particle parton, int colour, int anticolour) {
    return new Event.Entry(
        parton,
        Event.Status.INCOMING,
        Role.JET,
        Event.NO_PARENT,
        colour,
        anticolour,
        0,
        0,
        colour == 1 ? 200 : -200,
        200,
        0,
        1);
  }

  private static Event.Entry jet(
      Particle parton, int colour, int anticolour, double pt, double phi) {
    return new Event.Entry(
        parton,
        Event.Status.OUTGOING,
        Role.JET,
        Event.NO_PARENT,
        colour,
        anticolour,
        pt * Math.cos(phi),
        pt * Math.sin(phi),
        0,
        pt,
        0,
        1);
  }
}
