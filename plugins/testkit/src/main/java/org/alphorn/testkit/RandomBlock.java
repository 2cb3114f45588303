package org.alphorn.testkit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.alphorn.api.phasespace.ColumnMath;
import org.alphorn.api.phasespace.PointBlock;
import org.alphorn.kernel.simd.Lanes;

/** A block of uniform coordinates. Like many blocks of a run, it is not full. */
final class RandomBlock implements PointBlock {
  private static final int CAPACITY = 256;

  private final Map<String, double[]> columns = new HashMap<>();
  private final SplittableRandom random = new SplittableRandom(1);
  private final ColumnMath math = Lanes.atMost(1).math();

  /**
   * Draws new coordinates, and fills all other columns with NaN, since a map must not rely on their
   * contents.
   */
  void draw(int dimensions) {
    columns.values().forEach(column -> Arrays.fill(column, Double.NaN));
    for (int dimension = 0; dimension < dimensions; dimension++) {
      Arrays.setAll(coordinate(dimension), i -> random.nextDouble());
    }
  }

  @Override
  public int size() {
    return CAPACITY - 3;
  }

  @Override
  public double[] coordinate(int dimension) {
    return column("coordinate" + dimension);
  }

  @Override
  public double[] energy(int particle) {
    return column("energy" + particle);
  }

  @Override
  public double[] px(int particle) {
    return column("px" + particle);
  }

  @Override
  public double[] py(int particle) {
    return column("py" + particle);
  }

  @Override
  public double[] pz(int particle) {
    return column("pz" + particle);
  }

  @Override
  public double[] weight() {
    return column("weight");
  }

  @Override
  public double[] scratch(int column) {
    return column("scratch" + column);
  }

  @Override
  public ColumnMath math() {
    return math;
  }

  private double[] column(String name) {
    return columns.computeIfAbsent(name, key -> new double[CAPACITY]);
  }
}
