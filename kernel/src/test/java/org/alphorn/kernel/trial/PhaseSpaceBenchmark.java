package org.alphorn.kernel.trial;

import static org.alphorn.kernel.trial.EventColumns.CAPACITY;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.alphorn.api.phasespace.PhaseSpaceMap;
import org.alphorn.kernel.run.Runs;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.kernel.testing.Microbenchmark;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The momenta and the weight of one point from its coordinates, in a process's first channel. */
public class PhaseSpaceBenchmark extends Microbenchmark {
  @Param({"process=wjet jets=2", "process=wjet jets=4"})
  public String card;

  /** At most so many. */
  @Param({"1", "8"})
  public int lanes;

  private PhaseSpaceMap map;
  private PointColumns points;
  private double[][] coordinates;

  @Setup
  public void draw() {
    Runs.Mapped channel = Runs.firstChannel(card);
    map = channel.map();
    var math = Lanes.atMost(lanes).math();
    var events = new EventColumns(math);
    events.reset(channel.integrand().species, CAPACITY);
    points = new PointColumns(events, math);
    var random = new SplittableRandom(1);
    coordinates = new double[map.coordinates().size()][];
    Arrays.setAll(coordinates, axis -> random.doubles(CAPACITY).toArray());
  }

  @Benchmark
  @OperationsPerInvocation(CAPACITY)
  public double point() {
    for (int axis = 0; axis < coordinates.length; axis++) {
      System.arraycopy(coordinates[axis], 0, points.coordinate(axis), 0, CAPACITY);
    }
    map.generate(points);
    return points.energy(0)[0];
  }
}
