package org.alphorn.kernel.amplitude;

import java.util.SplittableRandom;
import org.alphorn.kernel.simd.Arena;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.kernel.simd.Program;
import org.alphorn.kernel.simd.ProgramBuilder;
import org.alphorn.kernel.testing.Microbenchmark;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One vertex for one event, with its operands in the first-level cache. */
public class VertexBenchmark extends Microbenchmark {
  private static final int STEPS = 16;
  private static final int CELLS = Field.Kind.TENSOR.cells;

  @Param({"THREE_VECTORS", "VECTOR_TENSOR", "MINUS_SPINOR_VECTOR"})
  public String vertex;

  /** At most so many. */
  @Param({"1", "8"})
  public int lanes;

  private Program program;
  private Arena arena;

  @Setup
  public void compile() {
    var structure = Lorentz.valueOf(vertex);
    var random = new SplittableRandom(1);
    var builder = new ProgramBuilder();
    int[] inputs = new int[structure.needsMomenta() ? 6 : 4];
    for (int input = 0; input < inputs.length; input++) {
      inputs[input] = builder.constant(random.doubles(CELLS).toArray());
    }
    for (int step = 0; step < STEPS; step++) {
      builder.write(structure, builder.port(step * CELLS, CELLS), inputs);
    }
    var width = Lanes.atMost(lanes);
    program = builder.build(width);
    arena = new Arena(width);
    settle(() -> program.load(arena));
  }

  @Benchmark
  @OperationsPerInvocation(STEPS * Lanes.GROUP)
  public double vertex() {
    program.run(arena);
    return arena.values()[arena.origin()];
  }
}
