package org.alphorn.kernel.testing;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The settings of all JMH benchmarks; docs/performance.md has the command that runs them. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public abstract class Microbenchmark {
  /**
   * Loads a program as often as a run soon has, so that its work space is aligned in the place
   * where the garbage collector leaves it.
   */
  protected static void settle(Runnable load) {
    load.run();
    System.gc();
    for (int time = 0; time < 20_000; time++) {
      load.run();
    }
  }
}
