package org.alphorn.kernel.expression;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.alphorn.api.event.EventView;

/**
 * A part of an expression.
 *
 * @param parity under an exchange of the beams
 * @param condition whether its value is a truth, as 1 or 0
 */
record Term(ToDoubleFunction<EventView> value, Parity parity, boolean condition) {
  enum Parity {
    EVEN,
    ODD,
    NONE;

    Parity ofSumWith(Parity other) {
      return this == other ? this : NONE;
    }

    Parity ofProductWith(Parity other) {
      return this == NONE || other == NONE ? NONE : this == other ? EVEN : ODD;
    }

    /** The parity of a function without a symmetry of its own. */
    Parity ofAnyWith(Parity other) {
      return this == EVEN && other == EVEN ? EVEN : NONE;
    }
  }

  /** Arithmetic without a result, such as the root of a negative number. */
  static final class Undefined extends RuntimeException {
    Undefined(String what) {
      super(what);
    }
  }

  static Term constant(double number) {
    return new Term(event -> number, Parity.EVEN, false);
  }

  /** A function of this term, which {@code name} stands for in a message. */
  Term map(String name, DoubleUnaryOperator function, Parity result) {
    return new Term(
        event -> {
          double x = value.applyAsDouble(event);
          double y = function.applyAsDouble(x);
          if (Double.isNaN(y) && !Double.isNaN(x)) {
            throw new Undefined(name + " of " + x);
          }
          return y;
        },
        result,
        false);
  }

  /** A function of this term and another, which {@code name} stands for in a message. */
  Term with(Term other, String name, DoubleBinaryOperator function, Parity result) {
    return new Term(
        event -> {
          double x = value.applyAsDouble(event);
          double y = other.value.applyAsDouble(event);
          if (Double.isNaN(x) || Double.isNaN(y)) {
            return Double.NaN;
          }
          double z = function.applyAsDouble(x, y);
          if (Double.isNaN(z)) {
            throw new Undefined(x + " " + name + " " + y);
          }
          return z;
        },
        result,
        false);
  }

  /**
   * Joins two conditions: by "or" if the deciding truth value is 1, by "and" if it is 0. Either
   * side decides, also if the other has no value.
   */
  Term joined(Term other, int deciding) {
    return new Term(
        event -> {
          double x = value.applyAsDouble(event);
          double y = x == deciding ? x : other.value.applyAsDouble(event);
          return y == deciding || !Double.isNaN(x) ? y : x;
        },
        parity.ofAnyWith(other.parity),
        true);
  }

  Term asCondition() {
    return new Term(value, parity, true);
  }
}
