package org.alphorn.kernel.amplitude;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.alphorn.kernel.simd.Complex;
import org.alphorn.kernel.simd.Operands;
import org.alphorn.kernel.simd.Real;

/** Symbolic four-vectors (t, x, y, z; metric +−−−) and Weyl spinors, as lists of components. */
final class Algebra {
  private Algebra() {}

  static <T> List<T> list(int size, IntFunction<T> component) {
    return IntStream.range(0, size).mapToObj(component).toList();
  }

  static List<Real> momentum(Operands operands, int operand) {
    return list(4, mu -> operands.real(operand, mu));
  }

  static List<Complex> components(Operands operands, int operand, int count) {
    return list(count, index -> operands.complex(operand, index));
  }

  static Real square(List<Real> p) {
    return contract(mu -> p.get(mu).times(p.get(mu)), Real::plus, Real::minus);
  }

  /** The Minkowski product of the two vectors whose components the terms multiply. */
  static Complex dot(IntFunction<Complex> term) {
    return contract(term, Complex::plus, Complex::minus);
  }

  private static <T> T contract(
      IntFunction<T> term, BinaryOperator<T> plus, BinaryOperator<T> minus) {
    return minus.apply(
        term.apply(0), plus.apply(plus.apply(term.apply(1), term.apply(2)), term.apply(3)));
  }

  /** (v⁰ − h v·σ) φ, for h = ±1. */
  static List<Complex> slash(int h, List<Complex> v, List<Complex> spinor) {
    Complex sum = v.get(0).plus(v.get(3));
    Complex difference = v.get(0).minus(v.get(3));
    Complex upper = v.get(1).minusITimes(v.get(2)).times(spinor.get(1));
    Complex lower = v.get(1).plusITimes(v.get(2)).times(spinor.get(0));
    return h > 0
        ? List.of(
            spinor.get(0).times(difference).minus(upper), spinor.get(1).times(sum).minus(lower))
        : List.of(
            spinor.get(0).times(sum).plus(upper), spinor.get(1).times(difference).plus(lower));
  }

  /** As {@link #slash}, for a real vector. */
  static List<Complex> slashReal(int h, List<Real> p, List<Complex> spinor) {
    List<Real> v = list(4, mu -> h > 0 && mu > 0 ? p.get(mu).negated() : p.get(mu));
    Complex upper = new Complex(v.get(1), v.get(2).negated()).times(spinor.get(1));
    Complex lower = new Complex(v.get(1), v.get(2)).times(spinor.get(0));
    return List.of(
        upper.plus(spinor.get(0).times(v.get(0).plus(v.get(3)))),
        lower.plus(spinor.get(1).times(v.get(0).minus(v.get(3)))));
  }
}
