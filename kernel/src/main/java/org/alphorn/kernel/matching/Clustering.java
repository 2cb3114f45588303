package org.alphorn.kernel.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.alphorn.api.output.Event;
import org.alphorn.kernel.math.Momentum;

/**
 * ALPGEN's kT clustering of an event's partons along their colour lines.
 *
 * @param ktFactor multiplies each kT
 * @param transverseMass whether mT takes the place of pT
 */
record Clustering(double ktFactor, boolean transverseMass) {
  /** No node lies below 2 GeV. */
  private static final double MIN_DISTANCE = 4;

  private static final int GLUON = 21;

  /** A parton or a cluster. Flavour and colour are counted as outgoing, the momentum is not. */
  private record Cluster(
      Momentum momentum, boolean incoming, int flavour, int colour, int anticolour) {
    static Cluster of(Event.Entry entry) {
      return entry.status() == Event.Status.INCOMING
          ? new Cluster(
              Momentum.of(entry),
              true,
              entry.particle().anti().pdg(),
              entry.anticolour(),
              entry.colour())
          : new Cluster(
              Momentum.of(entry),
              false,
              entry.particle().pdg(),
              entry.colour(),
              entry.anticolour());
    }

    double massSquared() {
      return Math.abs(momentum.dot(momentum));
    }

    boolean flavourAllows(Cluster other) {
      return flavour == GLUON || other.flavour == GLUON || flavour == -other.flavour;
    }

    boolean colourAllows(Cluster other) {
      return feeds(other)
          || other.feeds(this)
          || flavour == -other.flavour
          || isSinglet()
          || other.isSinglet();
    }

    Cluster with(Cluster outgoing) {
      return new Cluster(
          incoming ? momentum.minus(outgoing.momentum) : momentum.plus(outgoing.momentum),
          incoming,
          flavour == GLUON ? outgoing.flavour : outgoing.flavour == GLUON ? flavour : GLUON,
          (feeds(outgoing) ? 0 : colour) + (outgoing.feeds(this) ? 0 : outgoing.colour),
          (outgoing.feeds(this) ? 0 : anticolour) + (feeds(outgoing) ? 0 : outgoing.anticolour));
    }

    private boolean feeds(Cluster other) {
      return colour != 0 && colour == other.anticolour;
    }

    private boolean isSinglet() {
      return colour == 0 && anticolour == 0;
    }
  }

  private record Pair(int first, int second, double distance) {}

  /**
   * The kT of the first {@code count} nodes. One that cannot be formed gets the smallest kT of any
   * pair that flavour allows, or the scale Q if that is less.
   */
  double[] nodes(Event event, int count, double scale) {
    List<Cluster> clusters = new ArrayList<>();
    for (Event.Entry entry : event.entries()) {
      if (entry.parent() == Event.NO_PARENT && entry.particle().isColoured()) {
        clusters.add(Cluster.of(entry));
      }
    }
    List<Cluster> partons = List.copyOf(clusters);
    double[] nodes = new double[count];
    for (int node = 0; node < count; node++) {
      Optional<Pair> found = closest(clusters, true);
      if (found.isEmpty()) {
        double min = closest(partons, false).map(pair -> Math.sqrt(pair.distance())).orElse(scale);
        Arrays.fill(nodes, node, count, Math.min(scale, min));
        break;
      }
      Pair pair = found.get();
      nodes[node] = Math.sqrt(pair.distance());
      Cluster absorbed = clusters.remove(pair.second());
      clusters.set(pair.first(), clusters.get(pair.first()).with(absorbed));
    }
    return nodes;
  }

  /** The closest pair that may merge. The two incoming clusters come first, and never merge. */
  private Optional<Pair> closest(List<Cluster> clusters, boolean byColour) {
    Pair best = null;
    for (int second = 2; second < clusters.size(); second++) {
      for (int first = 0; first < second; first++) {
        Cluster a = clusters.get(first);
        Cluster b = clusters.get(second);
        if (a.flavourAllows(b) && (!byColour || a.colourAllows(b))) {
          double distance = distance(a, b);
          if (best == null || distance < best.distance()) {
            best = new Pair(first, second, distance);
          }
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private double distance(Cluster a, Cluster outgoing) {
    double distance;
    if (a.incoming()) {
      distance = hardness(outgoing) + (transverseMass ? a.massSquared() : 0);
    } else {
      double y = a.momentum().rapidity() - outgoing.momentum().rapidity();
      double phi = a.momentum().deltaPhi(outgoing.momentum());
      distance = Math.min(hardness(a), hardness(outgoing)) * (y * y + phi * phi);
    }
    return Math.max(
        MIN_DISTANCE,
        ktFactor * ktFactor * Math.max(distance, a.massSquared() + outgoing.massSquared()));
  }

  private double hardness(Cluster cluster) {
    return cluster.momentum().ptSquared() + (transverseMass ? cluster.massSquared() : 0);
  }
}
