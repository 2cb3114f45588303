package org.alphorn.kernel.amplitude;

import static org.alphorn.kernel.amplitude.Algebra.components;
import static org.alphorn.kernel.amplitude.Algebra.dot;
import static org.alphorn.kernel.amplitude.Algebra.list;
import static org.alphorn.kernel.amplitude.Algebra.momentum;
import static org.alphorn.kernel.amplitude.Algebra.slash;

import java.util.ArrayList;
import java.util.List;
import org.alphorn.kernel.simd.Complex;
import org.alphorn.kernel.simd.Formula;
import org.alphorn.kernel.simd.Operands;
import org.alphorn.kernel.simd.Real;

/**
 * The ways in which two currents A and B fuse. Each step is sum = earlier sum + coupling × product,
 * with the operands in that order, then A, B, and their momenta p and q where they are needed.
 */
enum Lorentz implements Formula {
  /** A spinor of helicity −1 takes up the vector B. */
  MINUS_SPINOR_VECTOR,
  PLUS_SPINOR_VECTOR,
  /** The vector made by spinors of helicity −1 and +1: Aᵀ ε (1, −σ) B. */
  SPINORS_TO_VECTOR,
  /** Aᵀ ε B. */
  SPINORS_TO_SCALAR,
  /** (A·B)(p − q) + (p + 2q)·A B − (2p + q)·B A. */
  THREE_VECTORS,
  /** A^μ B^ν − A^ν B^μ, for μ &lt; ν. */
  VECTORS_TO_TENSOR,
  /** A_μ B^μν. */
  VECTOR_TENSOR,
  VECTORS_TO_SCALAR,
  /** ½ A_μν B^μν. */
  TENSORS_TO_SCALAR,
  SCALAR_SCALAR,
  SPINOR_SCALAR,
  VECTOR_SCALAR;

  private static final int A = 3;
  private static final int B = 4;

  @Override
  public void define(Operands operands) {
    List<Complex> product = product(operands);
    Real coupling = operands.real(2);
    operands.write(
        0, list(product.size(), i -> operands.complex(1, i).plus(product.get(i).times(coupling))));
  }

  boolean needsMomenta() {
    return this == THREE_VECTORS;
  }

  private List<Complex> product(Operands operands) {
    // Only the components that a structure uses are ever loaded.
    List<Complex> a = components(operands, A, 6);
    List<Complex> b = components(operands, B, 6);
    return switch (this) {
      case MINUS_SPINOR_VECTOR -> slash(1, b, a);
      case PLUS_SPINOR_VECTOR -> slash(-1, b, a);
      case SPINORS_TO_VECTOR -> spinorsToVector(a, b);
      case SPINORS_TO_SCALAR -> List.of(a.get(0).times(b.get(1)).minus(a.get(1).times(b.get(0))));
      case THREE_VECTORS -> threeVectors(a, b, momentum(operands, 5), momentum(operands, 6));
      case VECTORS_TO_TENSOR -> wedge(a, b);
      case VECTOR_TENSOR -> list(4, nu -> vectorTensor(a, b, nu));
      case VECTORS_TO_SCALAR -> List.of(dot(mu -> a.get(mu).times(b.get(mu))));
      case TENSORS_TO_SCALAR -> List.of(tensorDot(a, b));
      case SCALAR_SCALAR -> List.of(a.get(0).times(b.get(0)));
      case SPINOR_SCALAR -> list(2, i -> a.get(i).times(b.get(0)));
      case VECTOR_SCALAR -> list(4, mu -> a.get(mu).times(b.get(0)));
    };
  }

  private static List<Complex> spinorsToVector(List<Complex> a, List<Complex> b) {
    Complex upUp = a.get(0).times(b.get(0));
    Complex upDown = a.get(0).times(b.get(1));
    Complex downUp = a.get(1).times(b.get(0));
    Complex downDown = a.get(1).times(b.get(1));
    Complex iTimesY = upUp.plus(downDown);
    return List.of(
        upDown.minus(downUp),
        downDown.minus(upUp),
        new Complex(iTimesY.im(), iTimesY.re().negated()),
        upDown.plus(downUp));
  }

  private static List<Complex> threeVectors(
      List<Complex> a, List<Complex> b, List<Real> p, List<Real> q) {
    List<Real> total = list(4, mu -> p.get(mu).plus(q.get(mu)));
    Complex both = dot(mu -> a.get(mu).times(b.get(mu)));
    Complex alongB = dot(mu -> a.get(mu).times(total.get(mu).plus(q.get(mu))));
    Complex alongA = dot(mu -> b.get(mu).times(total.get(mu).plus(p.get(mu))));
    return list(
        4,
        nu ->
            b.get(nu)
                .times(alongB)
                .minus(a.get(nu).times(alongA))
                .plus(both.times(p.get(nu).minus(q.get(nu)))));
  }

  private static List<Complex> wedge(List<Complex> a, List<Complex> b) {
    List<Complex> tensor = new ArrayList<>();
    for (int nu = 1; nu < 4; nu++) {
      for (int mu = 0; mu < nu; mu++) {
        tensor.add(a.get(mu).times(b.get(nu)).minus(a.get(nu).times(b.get(mu))));
      }
    }
    return tensor;
  }

  private static Complex tensorDot(List<Complex> a, List<Complex> b) {
    List<Complex> terms = list(6, i -> a.get(i).times(b.get(i)));
    Complex electric = terms.get(0).plus(terms.get(1)).plus(terms.get(3));
    return terms.get(2).plus(terms.get(4)).plus(terms.get(5)).minus(electric);
  }

  private static Complex vectorTensor(List<Complex> a, List<Complex> tensor, int nu) {
    // Lowering a spatial μ and swapping the indices each change the sign.
    List<Complex> added = new ArrayList<>();
    List<Complex> subtracted = new ArrayList<>();
    for (int mu = 0; mu < 4; mu++) {
      if (mu != nu) {
        int high = Math.max(mu, nu);
        Complex term = a.get(mu).times(tensor.get(high * (high - 1) / 2 + Math.min(mu, nu)));
        (mu == 0 || mu > nu ? added : subtracted).add(term);
      }
    }
    return subtracted.stream()
        .reduce(added.stream().reduce(Complex::plus).orElseThrow(), Complex::minus);
  }
}
