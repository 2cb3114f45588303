package org.alphorn.kernel.amplitude;

import java.util.List;
import org.alphorn.kernel.simd.Complex;
import org.alphorn.kernel.simd.Formula;
import org.alphorn.kernel.simd.Operands;

/** A current times a real number. The operands are the result, the current and the number. */
record Scaled(int components) implements Formula {
  @Override
  public void define(Operands operands) {
    List<Complex> current = Algebra.components(operands, 1, components);
    operands.write(0, Algebra.list(components, i -> current.get(i).times(operands.real(2))));
  }
}
