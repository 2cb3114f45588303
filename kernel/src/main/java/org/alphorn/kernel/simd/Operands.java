package org.alphorn.kernel.simd;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a formula works on: numbered operands, each a row of cells that hold one real number. */
public final class Operands {
  record Place(int operand, int cell) {}

  /** A running sum, before and after one event. */
  record Sum(Real before, Real after) {}

  final List<Place> reads = new ArrayList<>();
  final Map<Place, Real> writes = new LinkedHashMap<>();
  final List<Real> parameters = new ArrayList<>();
  final List<Sum> sums = new ArrayList<>();

  Operands(Formula formula) {
    formula.define(this);
  }

  public Real real(int operand) {
    return real(operand, 0);
  }

  public Real real(int operand, int cell) {
    reads.add(new Place(operand, cell));
    return new Real(Real.Operation.READ, reads.size() - 1);
  }

  /** The complex number in cells {@code 2 * index} and the next. */
  public Complex complex(int operand, int index) {
    return new Complex(real(operand, 2 * index), real(operand, 2 * index + 1));
  }

  /** A number that is the same for all events; for formulas on columns only. */
  public Real parameter(int number) {
    var parameter = new Real(Real.Operation.PARAMETER, number);
    parameters.add(parameter);
    return parameter;
  }

  /** Declares the next sum over all events; for formulas on columns only. */
  public void sum(Real term) {
    var before = new Real(Real.Operation.SUM_SO_FAR, sums.size());
    sums.add(new Sum(before, before.plus(term)));
  }

  public void write(int operand, int cell, Real value) {
    writes.put(new Place(operand, cell), value);
  }

  public void write(int operand, List<Complex> values) {
    for (int index = 0; index < values.size(); index++) {
      write(operand, 2 * index, values.get(index).re());
      write(operand, 2 * index + 1, values.get(index).im());
    }
  }

  /** For each operand, the number of its last cell. */
  List<Integer> lastCells() {
    return IntStream.range(0, count())
        .mapToObj(
            operand ->
                places()
                    .filter(place -> place.operand() == operand)
                    .mapToInt(Place::cell)
                    .max()
                    .orElse(0))
        .toList();
  }

  private Stream<Place> places() {
    return Stream.concat(reads.stream(), writes.keySet().stream());
  }

  /** The floating-point operations for one event; a fused multiply-add counts as two. */
  int flops() {
    Set<Real> seen = new HashSet<>();
    return writes.values().stream().mapToInt(value -> flops(value, seen)).sum();
  }

  private static int flops(Real node, Set<Real> seen) {
    if (!seen.add(node)) {
      return 0;
    }
    int own =
        switch (node.operation) {
          case FMA -> 2;
          case ADD, SUBTRACT, MULTIPLY, DIVIDE, SQRT -> 1;
          default -> 0;
        };
    return own + node.arguments.stream().mapToInt(each -> flops(each, seen)).sum();
  }

  int count() {
    return places().mapToInt(place -> place.operand() + 1).max().orElse(0);
  }
}
