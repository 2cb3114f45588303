package org.alphorn.kernel.amplitude;

import java.util.List;
import org.alphorn.kernel.simd.Complex;
import org.alphorn.kernel.simd.Formula;
import org.alphorn.kernel.simd.Operands;

/**
 * The half of a massive spinor that the Dirac equation pairs with a given half. The operands are
 * the result, the given half, the momentum and −1/m.
 */
record DiracPartner(int handedness) implements Formula {
  @Override
  public void define(Operands operands) {
    List<Complex> slashed =
        Algebra.slashReal(
            handedness, Algebra.momentum(operands, 2), Algebra.components(operands, 1, 2));
    operands.write(0, Algebra.list(2, i -> slashed.get(i).times(operands.real(3))));
  }
}
