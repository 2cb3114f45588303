package org.alphorn.kernel.amplitude;

import static org.alphorn.kernel.model.StandardModel.COLOURS;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.lanes.Complex;
import org.alphorn.kernel.lanes.Formula;
import org.alphorn.kernel.lanes.Operands;
import org.alphorn.kernel.lanes.ProgramBuilder;
import org.alphorn.kernel.lanes.Real;

/**
 * Applies the exact SU(3) colour matrix to the subamplitudes, without ever forming it.
 *
 * <p>A flow of m colour lines is a permutation, and the U(N) overlap of two flows is N to the
 * number of cycles of their quotient. As an operator that matrix is the product over k of N +
 * Σ_{i&lt;k} (i k) (Jucys, Rep. Math. Phys. 5 (1974) 107), which takes m! m²/2 additions in place
 * of m!² multiplications. Removing each external gluon's U(1) part first makes it SU(N).
 */
final class ColourSum {
  /** One factor of the product, for one flow: N × operand 1 + the further operands. */
  private record Factor(int swaps) implements Formula {
    @Override
    public void define(Operands operands) {
      Complex sum = operands.complex(1, 0).times(Real.of(COLOURS));
      for (int swap = 0; swap < swaps; swap++) {
        sum = sum.plus(operands.complex(2 + swap, 0));
      }
      operands.write(0, List.of(sum));
    }
  }

  private final ProgramBuilder program;
  private final int zero;
  private Map<Flow, Integer> vector;

  private ColourSum(Map<Flow, Integer> subamplitudes, ProgramBuilder program) {
    this.program = program;
    zero = program.constant(0, 0);
    vector = new LinkedHashMap<>(subamplitudes);
  }

  /** The slots of the colour matrix times the subamplitudes, by flow. */
  static Map<Flow, Integer> apply(
      List<Leg> legs, Map<Flow, Integer> subamplitudes, ProgramBuilder program) {
    var sum = new ColourSum(subamplitudes, program);
    int[] lines =
        IntStream.range(0, legs.size()).filter(i -> legs.get(i).particle().hasColour()).toArray();
    // Without quarks the U(1) parts cancel by themselves.
    if (legs.stream().anyMatch(leg -> leg.particle().isQuark())) {
      IntStream.of(lines)
          .filter(leg -> legs.get(leg).particle() == Particle.GLUON)
          .forEach(sum::removeTrace);
    }
    for (int k = lines.length - 1; k >= 0; k--) {
      sum.applyFactor(lines, k);
    }
    return sum.vector;
  }

  private void removeTrace(int gluon) {
    int factor = program.constant(-1.0 / COLOURS);
    for (var entry : new LinkedHashMap<>(vector).entrySet()) {
      Flow detached = entry.getKey().detaching(gluon);
      int sum = vector.getOrDefault(detached, zero);
      vector.put(
          detached, program.compute(Arithmetic.SCALED_SUM, 2, sum, factor, entry.getValue()));
    }
  }

  private void applyFactor(int[] lines, int k) {
    var factor = new Factor(k);
    Map<Flow, Integer> result = new LinkedHashMap<>();
    for (Flow source : vector.keySet()) {
      for (int i = 0; i <= k; i++) {
        result.computeIfAbsent(
            source.swapping(lines[i], lines[k]),
            flow -> program.compute(factor, 2, neighbours(flow, lines, k)));
      }
    }
    vector = result;
  }

  /** The slots of the flow itself and of its swaps (i k). */
  private int[] neighbours(Flow flow, int[] lines, int k) {
    int[] slots = new int[k + 1];
    for (int i = 0; i <= k; i++) {
      slots[i] = vector.getOrDefault(flow.swapping(lines[k - i], lines[k]), zero);
    }
    return slots;
  }
}
