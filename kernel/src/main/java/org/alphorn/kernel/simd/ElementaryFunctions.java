package org.alphorn.kernel.simd;

import static org.alphorn.kernel.simd.Real.ONE;
import static org.alphorn.kernel.simd.Real.ZERO;
import static org.apache.commons.math3.util.CombinatoricsUtils.factorial;

import java.util.function.IntToDoubleFunction;
import org.alphorn.api.phasespace.ColumnMath;

/**
 * Elementary functions as a range reduction and a Taylor series, cut where the next term is below
 * rounding. The JDK's own may round differently between the interpreter, the JIT and CPUs.
 */
final class ElementaryFunctions implements ColumnMath {
  /** Adding this rounds a small number to an integer, which then stands in the low bits. */
  private static final double ROUNDER = 0x1.8p52;

  private static final int MANTISSA_BITS = 52;
  private static final double LN_2 = 0.6931471805599453;
  private static final double LN_2_REST = 2.3190468138462996e-17;
  private static final double PI_REST = 1.2246467991473532e-16;

  private enum Function implements Formula {
    EXP {
      @Override
      public void define(Operands operands) {
        Real x = operands.real(0);
        double rounder = ROUNDER + Double.MAX_EXPONENT;
        Real biasedPower = x.times(1 / LN_2).plus(rounder);
        Real power = biasedPower.plus(-rounder);
        Real rest = x.plus(power.times(-LN_2)).plus(power.times(-LN_2_REST));
        Real mantissa = series(rest, 14, k -> 1.0 / factorial(k));
        operands.write(1, 0, mantissa.times(biasedPower.bitsLeft(MANTISSA_BITS)));
      }
    },
    LOG {
      @Override
      public void define(Operands operands) {
        Real x = operands.real(0);
        Real power = x.bitsRight(MANTISSA_BITS).bitsOr(0x1p52).plus(-0x1p52 - Double.MAX_EXPONENT);
        Real mantissa = x.bitsAnd((1L << MANTISSA_BITS) - 1).bitsOr(1);
        Real carry = mantissa.ifLess(Real.of(Math.sqrt(2)), ZERO, ONE);
        Real centre = carry.plus(1);
        Real tanh = mantissa.minus(centre).over(mantissa.plus(centre));
        Real log = tanh.times(series(tanh.times(tanh), 11, k -> 2.0 / (2 * k + 1)));
        operands.write(1, 0, log.plus(power.plus(carry).times(LN_2)));
      }
    },
    SIN_COS {
      @Override
      public void define(Operands operands) {
        Real x = operands.real(0);
        Real rounded = x.times(1 / Math.PI).plus(ROUNDER);
        Real halfTurns = rounded.plus(-ROUNDER);
        Real rest = x.plus(halfTurns.times(-Math.PI)).plus(halfTurns.times(-PI_REST));
        Real sign = rounded.bitsLeft(Long.SIZE - 1).bitsOr(1);
        Real minusSquare = rest.times(rest).negated();
        Real sin = rest.times(series(minusSquare, 10, k -> 1.0 / factorial(2 * k + 1)));
        operands.write(1, 0, sin.times(sign));
        operands.write(2, 0, series(minusSquare, 11, k -> 1.0 / factorial(2 * k)).times(sign));
      }
    },
    ATAN2 {
      @Override
      public void define(Operands operands) {
        Real y = operands.real(0);
        Real x = operands.real(1);
        Real absX = x.abs();
        Real absY = y.abs();
        Real small = absY.ifLess(absX, absY, absX);
        Real large = absY.ifLess(absX, absX, absY).plus(Double.MIN_NORMAL);
        // Beyond 22.5° the angle is measured from the diagonal.
        Real diagonal = small.ifLess(large.times(Math.sqrt(2) - 1), ZERO, ONE);
        Real tan = small.minus(diagonal.times(large)).over(large.plus(diagonal.times(small)));
        Real angle =
            tan.times(series(tan.times(tan).negated(), 20, k -> 1.0 / (2 * k + 1)))
                .plus(diagonal.times(Math.PI / 4));
        angle = absX.ifLess(absY, Real.of(Math.PI / 2).minus(angle), angle);
        angle = x.ifLess(ZERO, Real.of(Math.PI).minus(angle), angle);
        operands.write(2, 0, angle.times(y.sign()));
      }
    }
  }

  private final ColumnFormula exp;
  private final ColumnFormula log;
  private final ColumnFormula sinCos;
  private final ColumnFormula atan2;

  ElementaryFunctions(Lanes lanes) {
    exp = lanes.onColumns(Function.EXP);
    log = lanes.onColumns(Function.LOG);
    sinCos = lanes.onColumns(Function.SIN_COS);
    atan2 = lanes.onColumns(Function.ATAN2);
  }

  @Override
  public void exp(double[] x, double[] result, int size) {
    exp.with(x).with(result).run(size);
  }

  @Override
  public void log(double[] x, double[] result, int size) {
    log.with(x).with(result).run(size);
  }

  @Override
  public void sinCos(double[] x, double[] sin, double[] cos, int size) {
    sinCos.with(x).with(sin).with(cos).run(size);
  }

  @Override
  public void atan2(double[] y, double[] x, double[] result, int size) {
    atan2.with(y).with(x).with(result).run(size);
  }

  private static Real series(Real x, int terms, IntToDoubleFunction coefficient) {
    Real sum = Real.of(coefficient.applyAsDouble(terms - 1));
    for (int k = terms - 2; k >= 0; k--) {
      sum = sum.times(x).plus(coefficient.applyAsDouble(k));
    }
    return sum;
  }
}
