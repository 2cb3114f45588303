package org.alphorn.kernel.pdf;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.alphorn.kernel.testing.Microbenchmark;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The densities of some partons at one random x and Q. */
public class PdfBenchmark extends Microbenchmark {
  private static final int POINTS = 256;

  @Param({"21", "1 2 3 4"})
  public String partons;

  private final SplittableRandom random = new SplittableRandom(1);
  private final double[] logX = random.doubles(POINTS, -8, 0).toArray();
  private final double[] logScaleSquared = random.doubles(POINTS, 6, 14).toArray();
  private final PdfGrid grid = Cteq5l.compute().grid();
  private int[] codes;
  private double[][] xf;

  @Setup
  public void choose() {
    codes = Arrays.stream(partons.split(" ")).mapToInt(Integer::parseInt).toArray();
    xf = new double[codes.length][POINTS];
  }

  @Benchmark
  @OperationsPerInvocation(POINTS)
  public double densities() {
    grid.evaluate(logX, logScaleSquared, POINTS, codes, xf);
    return xf[0][0];
  }
}
