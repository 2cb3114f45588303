package org.alphorn.kernel.amplitude;

import static org.alphorn.kernel.model.StandardModel.COLOURS;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.simd.Complex;
import org.alphorn.kernel.simd.Formula;
import org.alphorn.kernel.simd.Operands;
import org.alphorn.kernel.simd.ProgramBuilder;

/**
 * Applies the exact SU(3) colour matrix to the subamplitudes, without ever forming it.
 *
 * <p>A row of the matrix is a flow. Its lines are contracted with the sum of all subamplitudes one
 * at a time, by the Fierz identity, and rows that begin with the same lines share that work. For n
 * gluons this takes fewer than 2 n² n! additions in place of n!² multiplications. Going depth first
 * keeps the partial results in cache.
 */
final class ColourSum {
  /** Operand 1 times the real operand 2, plus the further operands. */
  private record Horner() implements Formula {
    static final int TERMS = 4;

    @Override
    public void define(Operands operands) {
      Complex sum = operands.complex(3, 0);
      for (int term = 1; term < TERMS; term++) {
        sum = sum.plus(operands.complex(3 + term, 0));
      }
      operands.write(0, List.of(sum.plus(operands.complex(1, 0).times(operands.real(2)))));
    }
  }

  /** The slots that one contraction sends to the same flow, by their factors N, 1 and −1/N. */
  private final class Terms {
    int loop = zero;
    final List<Integer> joined = new ArrayList<>();
    final List<Integer> traces = new ArrayList<>();

    int sum() {
      return traces.isEmpty()
          ? horner(loop, COLOURS, joined)
          : horner(horner(loop, -COLOURS * COLOURS, traces), -1.0 / COLOURS, joined);
    }
  }

  private final ProgramBuilder program;
  private final int zero;
  private final Map<Double, Integer> factors = new LinkedHashMap<>();
  private final Map<Flow, Integer> result = new LinkedHashMap<>();

  private ColourSum(ProgramBuilder program) {
    this.program = program;
    zero = program.constant(0, 0);
  }

  /** The slots of the colour matrix times the subamplitudes, by flow. */
  static Map<Flow, Integer> apply(
      List<Leg> legs, Map<Flow, Integer> subamplitudes, ProgramBuilder program) {
    int colours = Leg.those(legs, Particle::hasColour);
    int gluons = Leg.those(legs, Particle.GLUON::equals);
    // Without quarks the U(1) parts cancel by themselves, so a first gluon can stand in for one.
    int traceless = gluons == colours ? gluons & (gluons - 1) : gluons;
    var sum = new ColourSum(program);
    sum.contractAll(List.copyOf(subamplitudes.keySet()), subamplitudes, colours, traceless);
    return sum.result;
  }

  /**
   * @param rows flows that agree in all lines that are contracted already
   * @param colours a bit for each leg whose colour is still open
   * @param gluons a bit for each of those whose trace is still to be removed
   */
  private void contractAll(List<Flow> rows, Map<Flow, Integer> vector, int colours, int gluons) {
    if (colours == 0) {
      result.put(rows.get(0), vector.getOrDefault(Flow.EMPTY, zero));
      return;
    }
    int from = Integer.numberOfTrailingZeros(colours & ~gluons);
    Map<Integer, List<Flow>> byPartner = new LinkedHashMap<>();
    rows.forEach(
        row -> byPartner.computeIfAbsent(row.partner(from), to -> new ArrayList<>()).add(row));
    byPartner.forEach(
        (to, alike) ->
            contractAll(
                alike,
                contracted(vector, from, to, gluons),
                colours & ~(1 << from),
                gluons & ~(1 << to)));
  }

  private Map<Flow, Integer> contracted(Map<Flow, Integer> vector, int from, int to, int gluons) {
    boolean reachesGluon = (gluons >> to & 1) == 1;
    Map<Flow, Terms> terms = new LinkedHashMap<>();
    vector.forEach(
        (flow, slot) -> {
          Terms target = terms.computeIfAbsent(flow.contracting(from, to), key -> new Terms());
          if (flow.partner(from) == to) {
            target.loop = slot;
          } else {
            target.joined.add(slot);
          }
          if (reachesGluon) {
            Flow traced = flow.detaching(to).contracting(from, to);
            terms.computeIfAbsent(traced, key -> new Terms()).traces.add(slot);
          }
        });
    Map<Flow, Integer> sums = new LinkedHashMap<>();
    terms.forEach(
        (flow, each) -> {
          // A gluon that is joined to itself is all trace, and would be removed in its turn.
          if (!flow.joinsAnyToItself(gluons & ~(1 << to))) {
            sums.put(flow, each.sum());
          }
        });
    return sums;
  }

  /** The slot of first × factor + Σ terms. */
  private int horner(int first, double factor, List<Integer> terms) {
    if (first == zero && !terms.isEmpty()) {
      return horner(terms.get(0), 1, terms.subList(1, terms.size()));
    }
    if (factor == 1 && terms.isEmpty()) {
      return first;
    }
    int[] inputs = new int[2 + Horner.TERMS];
    inputs[0] = first;
    inputs[1] = factors.computeIfAbsent(factor, program::constant);
    for (int term = 0; term < Horner.TERMS; term++) {
      inputs[2 + term] = term < terms.size() ? terms.get(term) : zero;
    }
    int sum = program.compute(new Horner(), 2, inputs);
    return horner(sum, 1, terms.subList(Math.min(Horner.TERMS, terms.size()), terms.size()));
  }
}
