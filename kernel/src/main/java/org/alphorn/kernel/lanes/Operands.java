package org.alphorn.kernel.lanes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a formula works on: numbered operands, each a row of cells that hold one real number. */
public final class Operands {
  record Place(int operand, int cell) {}

  final List<Place> reads = new ArrayList<>();
  final Map<Place, Real> writes = new LinkedHashMap<>();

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

  public void write(int operand, int cell, Real value) {
    writes.put(new Place(operand, cell), value);
  }

  public void write(int operand, List<Complex> values) {
    for (int index = 0; index < values.size(); index++) {
      write(operand, 2 * index, values.get(index).re());
      write(operand, 2 * index + 1, values.get(index).im());
    }
  }

  int count() {
    return Stream.concat(reads.stream(), writes.keySet().stream())
        .mapToInt(place -> place.operand() + 1)
        .max()
        .orElse(0);
  }
}
