package org.alphorn.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Two taus that have decayed to π ν, by the directions n of the pions in their taus' rest frames.
 *
 * @param along the product of the components of n along the τ⁻ in the pair's rest frame
 * @param across the scalar product of the rest
 * @param forward that of the τ⁻ along its own motion in the laboratory
 */
record TauPair(double along, double across, double forward) {
  @SuppressWarnings("ArrayRecordComponent") // Lines are never compared.
  private record Line(int parent, int pdg, double[] momentum) {}

  /** Those from a kind of boson in a HepMC3 file, one for each event. */
  static List<TauPair> in(Path file, int boson) throws IOException {
    List<TauPair> pairs = new ArrayList<>();
    for (String event : Files.readString(file).split("\nE ", -1)) {
      Map<Integer, Integer> mothers = new HashMap<>();
      Map<Integer, Line> particles = new HashMap<>();
      Map<Integer, double[]> found = new HashMap<>();
      for (String[] words : event.lines().map(line -> line.split("[ \\[\\],]+", -1)).toList()) {
        if (words[0].equals("V")) {
          mothers.put(Integer.parseInt(words[1]), Integer.parseInt(words[3]));
        } else if (words[0].equals("P")) {
          var line =
              new Line(
                  mothers.getOrDefault(Integer.parseInt(words[2]), 0),
                  Integer.parseInt(words[3]),
                  IntStream.range(4, 8).mapToDouble(i -> Double.parseDouble(words[i])).toArray());
          particles.put(Integer.parseInt(words[1]), line);
          if (Math.abs(line.pdg) == 211) {
            Line tau = particles.get(line.parent);
            Line ancestor = tau;
            while (Math.abs(ancestor.pdg) == 15) {
              ancestor = particles.get(ancestor.parent);
            }
            if (ancestor.pdg == boson) {
              found.put(tau.pdg, tau.momentum);
              found.put(line.pdg, line.momentum);
            }
          }
        }
      }
      if (!found.isEmpty()) {
        pairs.add(of(found.get(15), found.get(-211), found.get(-15), found.get(211)));
      }
    }
    return pairs;
  }

  private static TauPair of(double[] tau, double[] pion, double[] antiTau, double[] antiPion) {
    double[] pair = IntStream.range(0, 4).mapToDouble(i -> tau[i] + antiTau[i]).toArray();
    double[] axis = atRest(tau, pair);
    double[] first = atRest(atRest(pion, pair), axis);
    double[] second = atRest(atRest(antiPion, pair), atRest(antiTau, pair));
    double along = cos(first, axis) * cos(second, axis);
    return new TauPair(along, cos(first, second) - along, cos(atRest(pion, tau), tau));
  }

  private static double[] atRest(double[] p, double[] frame) {
    double mass = Math.sqrt(frame[3] * frame[3] - dot(frame, frame));
    double energy = (p[3] * frame[3] - dot(p, frame)) / mass;
    double shift = (p[3] + energy) / (frame[3] + mass);
    return IntStream.range(0, 4)
        .mapToDouble(i -> i < 3 ? p[i] - shift * frame[i] : energy)
        .toArray();
  }

  private static double cos(double[] a, double[] b) {
    return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }
}
