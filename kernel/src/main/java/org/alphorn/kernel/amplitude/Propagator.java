package org.alphorn.kernel.amplitude;

import static org.alphorn.kernel.amplitude.Algebra.components;
import static org.alphorn.kernel.amplitude.Algebra.dot;
import static org.alphorn.kernel.amplitude.Algebra.list;
import static org.alphorn.kernel.amplitude.Algebra.momentum;
import static org.alphorn.kernel.amplitude.Algebra.slashReal;
import static org.alphorn.kernel.amplitude.Algebra.square;

import java.util.List;
import org.alphorn.kernel.simd.Complex;
import org.alphorn.kernel.simd.Formula;
import org.alphorn.kernel.simd.Operands;
import org.alphorn.kernel.simd.Real;

/**
 * From a source to its current: Feynman gauge for massless vectors, unitary gauge for massive ones,
 * and a fixed width in the denominator only. The operands are the current, the source and the
 * momentum; if massive, also (M, MΓ); for a massive spinor, also the source of its other half.
 */
record Propagator(Field.Kind kind, int helicity, boolean massive) implements Formula {
  @Override
  public void define(Operands operands) {
    List<Real> p = momentum(operands, 2);
    List<Complex> numerator = numerator(operands, p);
    if (massive) {
      Real mass = operands.real(3, 0);
      Real massWidth = operands.real(3, 1);
      Real offShell = square(p).minus(mass.times(mass));
      Real norm = Real.ONE.over(offShell.times(offShell).plus(massWidth.times(massWidth)));
      Complex inverse = new Complex(offShell, massWidth.negated()).times(norm);
      operands.write(0, list(numerator.size(), i -> numerator.get(i).times(inverse)));
    } else {
      Real inverse = Real.ONE.over(square(p));
      operands.write(0, list(numerator.size(), i -> numerator.get(i).times(inverse)));
    }
  }

  private List<Complex> numerator(Operands operands, List<Real> p) {
    List<Complex> source = components(operands, 1, kind.cells / 2);
    if (kind == Field.Kind.SCALAR) {
      return List.of(source.get(0).negated());
    }
    if (kind == Field.Kind.SPINOR) {
      List<Complex> slashed = slashReal(helicity, p, source);
      return massive
          ? list(2, i -> slashed.get(i).minus(operands.complex(4, i).times(operands.real(3))))
          : slashed;
    }
    if (!massive) {
      return source;
    }
    Real mass = operands.real(3);
    Complex along =
        dot(mu -> source.get(mu).times(p.get(mu))).times(Real.of(-1).over(mass.times(mass)));
    return list(4, mu -> source.get(mu).plus(along.times(p.get(mu))));
  }
}
