package org.alphorn.kernel.phasespace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.alphorn.api.phasespace.PointBlock;

/**
 * A composite's squared mass s, with the factor ds. The peak follows the Breit-Wigner shape. Each
 * tail has a stretch of the coordinate to itself, flat in ln s, so that the grid can find a photon
 * pole or the far end that a cut selects.
 */
final class ResonanceMass implements Consumer<PointBlock> {
  private static final double PEAK_SHARE = 6;

  /** In GeV², added to s in the tails, so that they can start from zero. */
  private static final double TAIL_SHIFT = 1;

  /**
   * A stretch of the coordinate in which the variable, an angle or a logarithm, is {@code offset +
   * slope × coordinate}.
   */
  private record Stretch(double end, double offset, double slope, boolean peak) {}

  private final PseudoParticle node;
  private final int dimension;
  private final double pole;
  private final double massWidth;
  private final Stretch[] stretches;

  ResonanceMass(PseudoParticle node, Coordinates coordinates) {
    this.node = node;
    MassRange range = node.masses();
    dimension = coordinates.allocate("mass", node);
    pole = range.pole() * range.pole();
    massWidth = range.pole() * range.width();
    double min = range.min();
    double max = range.max();
    double below = Math.max(min, Math.min(max, range.pole() - range.reach()));
    double above = Math.max(min, Math.min(max, range.pole() + range.reach()));
    double[] edges = {min, below, above, max};
    double[] shares = {below > min ? 1 : 0, above > below ? PEAK_SHARE : 0, max > above ? 1 : 0};
    double total = shares[0] + shares[1] + shares[2];
    List<Stretch> found = new ArrayList<>();
    double start = 0;
    for (int part = 0; part < shares.length; part++) {
      if (shares[part] > 0) {
        boolean peak = part == 1;
        double from = variable(edges[part], peak);
        double slope = (variable(edges[part + 1], peak) - from) * total / shares[part];
        found.add(new Stretch(start + shares[part] / total, from - slope * start, slope, peak));
        start += shares[part] / total;
      }
    }
    stretches =
        found.isEmpty()
            ? new Stretch[] {new Stretch(1, 1, 0, false)}
            : found.toArray(Stretch[]::new);
  }

  @Override
  public void accept(PointBlock block) {
    int size = block.size();
    double[] coordinate = block.coordinate(dimension);
    double[] variable = block.scratch(0);
    double[] sin = block.scratch(1);
    double[] cos = block.scratch(2);
    for (int i = 0; i < size; i++) {
      Stretch stretch = stretchAt(coordinate[i]);
      variable[i] = stretch.offset() + stretch.slope() * coordinate[i];
    }
    block.math().sinCos(variable, sin, cos, size);
    block.math().exp(variable, variable, size);
    double[] massSquared = node.massSquared(block);
    double[] weight = block.weight();
    for (int i = 0; i < size; i++) {
      Stretch stretch = stretchAt(coordinate[i]);
      double tan = sin[i] / cos[i];
      massSquared[i] = stretch.peak() ? pole + massWidth * tan : variable[i] - TAIL_SHIFT;
      weight[i] *= stretch.slope() * (stretch.peak() ? massWidth * (1 + tan * tan) : variable[i]);
    }
  }

  private Stretch stretchAt(double coordinate) {
    int index = 0;
    while (index < stretches.length - 1 && coordinate > stretches[index].end()) {
      index++;
    }
    return stretches[index];
  }

  private double variable(double mass, boolean peak) {
    return peak
        ? StrictMath.atan((mass * mass - pole) / massWidth)
        : StrictMath.log(mass * mass + TAIL_SHIFT);
  }
}
