package org.alphorn.kernel.subprocess;

import java.util.List;
import java.util.stream.IntStream;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.amplitude.Amplitude;

/**
 * A massive line in some of a colour ordering's diagrams that decays to outgoing particles, which
 * are light enough for it to reach its mass shell.
 *
 * @param outgoing a bit for each of those particles, as the ordering's layout numbers them
 */
public record Pole(Amplitude.Line line, int outgoing) {

  public static List<Pole> of(ColourOrdering ordering, Parameters model) {
    ColourOrdering.Layout layout = ordering.layout();
    return ordering.amplitude().lines().stream()
        .filter(line -> holds(line.legs(), layout.first()) == holds(line.legs(), layout.second()))
        .map(line -> new Pole(line, outgoing(line, layout)))
        .filter(pole -> pole.threshold(layout) < model.mass(pole.kind()))
        .toList();
  }

  /** A top, W, Z or Higgs boson, without regard to its charge. */
  public Particle kind() {
    return line.particle().pdg() < 0 ? line.particle().anti() : line.particle();
  }

  public IntStream particles() {
    return IntStream.range(0, Integer.SIZE).filter(index -> holds(outgoing, index));
  }

  /** The sum of its particles' masses. */
  private double threshold(ColourOrdering.Layout layout) {
    return particles().mapToDouble(index -> layout.outgoing().get(index).mass()).sum();
  }

  /** Whether one diagram can have both: they are apart, or one lies inside the other. */
  public boolean fits(Pole other) {
    int both = outgoing & other.outgoing;
    return both == 0 || (both == outgoing) != (both == other.outgoing);
  }

  private static int outgoing(Amplitude.Line line, ColourOrdering.Layout layout) {
    int side = holds(line.legs(), layout.first()) ? ~line.legs() : line.legs();
    return IntStream.range(0, layout.outgoing().size())
        .filter(index -> holds(side, layout.outgoing().get(index).leg()))
        .map(index -> 1 << index)
        .sum();
  }

  private static boolean holds(int bits, int index) {
    return (bits >> index & 1) == 1;
  }
}
