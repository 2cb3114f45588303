package org.alphorn.kernel.testing;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.alphorn.api.model.Particle;
import org.alphorn.api.testing.TextCard;
import org.alphorn.kernel.model.ModelSettings;
import org.alphorn.kernel.model.StandardModel;
import org.alphorn.kernel.simd.Lanes;

/** What the physics tests share. */
public final class TestModel {
  /** One for all tests, so that each formula is compiled once. */
  public static final Lanes LANES = Lanes.widest();

  public static final StandardModel MODEL = ModelSettings.read(TextCard.of(""));

  private TestModel() {}

  /** The particles of a text such as "u d~ g". */
  public static List<Particle> particles(String symbols) {
    return Arrays.stream(symbols.strip().split(" +"))
        .map(
            symbol ->
                Arrays.stream(Particle.values())
                    .filter(particle -> particle.symbol().equals(symbol))
                    .findFirst()
                    .orElseThrow())
        .toList();
  }

  /** A random point, all outgoing: the first two legs have negative energies, along the z axis. */
  public static double[][] point(List<Particle> crossed, long seed) {
    return point(crossed, MODEL, seed);
  }

  public static double[][] point(List<Particle> crossed, StandardModel model, long seed) {
    var random = new SplittableRandom(seed);
    double[][] p = new double[crossed.size()][4];
    double[] total = new double[4];
    for (int leg = 2; leg < p.length; leg++) {
      double square = Math.pow(model.mass(crossed.get(leg)), 2);
      for (int mu = 1; mu < 4; mu++) {
        p[leg][mu] = leg == p.length - 1 && mu < 3 ? -total[mu] : random.nextDouble(-200, 200);
        total[mu] += p[leg][mu];
        square += p[leg][mu] * p[leg][mu];
      }
      p[leg][0] = Math.sqrt(square);
      total[0] += p[leg][0];
    }
    double forward = (total[0] + total[3]) / 2;
    double backward = (total[0] - total[3]) / 2;
    p[0] = new double[] {-forward, 0, 0, -forward};
    p[1] = new double[] {-backward, 0, 0, backward};
    return p;
  }

  public static double dot(double[] a, double[] b) {
    return a[0] * b[0] - a[1] * b[1] - a[2] * b[2] - a[3] * b[3];
  }
}
