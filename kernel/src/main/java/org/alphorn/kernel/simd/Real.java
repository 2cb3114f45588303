package org.alphorn.kernel.simd;

import java.util.List;

/** A symbolic number: a node of a formula's graph. One used twice is computed once. */
public final class Real {
  public static final Real ZERO = of(0);
  public static final Real ONE = of(1);

  enum Operation {
    CONSTANT,
    READ,
    PARAMETER,
    SUM_SO_FAR,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    FMA,
    NEGATE,
    ABS,
    SQRT,
    IF_LESS,
    BITS_AND,
    BITS_OR,
    BITS_XOR,
    BITS_ADD,
    BITS_LEFT,
    BITS_RIGHT
  }

  final Operation operation;
  final List<Real> arguments;

  /** The constant, the length of a shift, or the number of what is read. */
  final double parameter;

  Real(Operation operation, double parameter, Real... arguments) {
    this.operation = operation;
    this.parameter = parameter;
    this.arguments = List.of(arguments);
  }

  public static Real of(double constant) {
    return new Real(Operation.CONSTANT, constant);
  }

  public Real plus(Real other) {
    if (other.operation == Operation.MULTIPLY) {
      return new Real(Operation.FMA, 0, other.arguments.get(0), other.arguments.get(1), this);
    }
    return operation == Operation.MULTIPLY
        ? other.plus(this)
        : new Real(Operation.ADD, 0, this, other);
  }

  public Real plus(double constant) {
    return plus(of(constant));
  }

  public Real minus(Real other) {
    return new Real(Operation.SUBTRACT, 0, this, other);
  }

  /** The product. Added to something, it becomes part of a fused multiply-add. */
  public Real times(Real other) {
    return new Real(Operation.MULTIPLY, 0, this, other);
  }

  public Real times(double constant) {
    return times(of(constant));
  }

  public Real over(Real other) {
    return new Real(Operation.DIVIDE, 0, this, other);
  }

  public Real negated() {
    return new Real(Operation.NEGATE, 0, this);
  }

  public Real abs() {
    return new Real(Operation.ABS, 0, this);
  }

  public Real sqrt() {
    return new Real(Operation.SQRT, 0, this);
  }

  /** {@code this < limit ? then : otherwise}. Both branches are computed. */
  public Real ifLess(Real limit, Real then, Real otherwise) {
    return new Real(Operation.IF_LESS, 0, this, limit, then, otherwise);
  }

  public Real min(Real other) {
    return ifLess(other, this, other);
  }

  public Real max(Real other) {
    return ifLess(other, other, this);
  }

  /** −1 below zero, else 1. */
  public Real sign() {
    return ifLess(ZERO, of(-1), ONE);
  }

  Real bitsAnd(long bits) {
    return new Real(Operation.BITS_AND, 0, this, of(Double.longBitsToDouble(bits)));
  }

  Real bitsOr(double other) {
    return new Real(Operation.BITS_OR, 0, this, of(other));
  }

  Real bitsXor(Real other) {
    return new Real(Operation.BITS_XOR, 0, this, other);
  }

  /** The sum of the two as 64-bit integers. */
  Real bitsAdd(Real other) {
    return new Real(Operation.BITS_ADD, 0, this, other);
  }

  Real bitsLeft(int places) {
    return new Real(Operation.BITS_LEFT, places, this);
  }

  Real bitsRight(int places) {
    return new Real(Operation.BITS_RIGHT, places, this);
  }
}
