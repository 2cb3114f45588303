package org.alphorn.kernel.amplitude;

import org.alphorn.kernel.simd.Complex;
import org.alphorn.kernel.simd.Formula;
import org.alphorn.kernel.simd.Operands;
import org.alphorn.kernel.simd.Real;

/** The auxiliary steps of an amplitude's program. Operand 0 is the result. */
enum Arithmetic implements Formula {
  /** The sum of two momenta. */
  MOMENTUM_SUM,
  MOMENTUM_DIFFERENCE,
  /** The product of two real numbers. */
  PRODUCT,
  /** s + Re(a* b), for real s. */
  OVERLAP;

  @Override
  public void define(Operands operands) {
    switch (this) {
      case MOMENTUM_SUM, MOMENTUM_DIFFERENCE -> {
        for (int mu = 0; mu < 4; mu++) {
          Real p = operands.real(1, mu);
          Real q = operands.real(2, mu);
          operands.write(0, mu, this == MOMENTUM_SUM ? p.plus(q) : p.minus(q));
        }
      }
      case PRODUCT -> operands.write(0, 0, operands.real(1).times(operands.real(2)));
      case OVERLAP -> {
        Complex a = operands.complex(2, 0);
        Complex b = operands.complex(3, 0);
        operands.write(
            0, 0, operands.real(1).plus(a.re().times(b.re())).plus(a.im().times(b.im())));
      }
    }
  }
}
