package org.alphorn.kernel.trial;

import java.util.ArrayList;
import java.util.List;
import org.alphorn.api.phasespace.ColumnMath;
import org.alphorn.api.phasespace.PointBlock;

/** What a phase-space map sees of a block. */
final class PointColumns implements PointBlock {
  private final EventColumns events;
  private final ColumnMath math;
  private final List<double[]> coordinates = new ArrayList<>();
  private final List<double[]> scratch = new ArrayList<>();
  private final double[] weight = new double[EventColumns.CAPACITY];

  PointColumns(EventColumns events, ColumnMath math) {
    this.events = events;
    this.math = math;
  }

  @Override
  public int size() {
    return events.size();
  }

  @Override
  public double[] coordinate(int dimension) {
    return column(coordinates, dimension);
  }

  @Override
  public double[] energy(int particle) {
    return events.energy(particle);
  }

  @Override
  public double[] px(int particle) {
    return events.px(particle);
  }

  @Override
  public double[] py(int particle) {
    return events.py(particle);
  }

  @Override
  public double[] pz(int particle) {
    return events.pz(particle);
  }

  @Override
  public double[] weight() {
    return weight;
  }

  @Override
  public double[] scratch(int column) {
    return column(scratch, column);
  }

  @Override
  public ColumnMath math() {
    return math;
  }

  private static double[] column(List<double[]> columns, int index) {
    while (columns.size() <= index) {
      columns.add(new double[EventColumns.CAPACITY]);
    }
    return columns.get(index);
  }
}
