package org.alphorn.kernel.network;

import static org.alphorn.kernel.network.Network.INPUTS;
import static org.alphorn.kernel.network.Network.PER_UNIT;

import java.util.Arrays;
import org.alphorn.kernel.simd.Formula;
import org.alphorn.kernel.simd.Operands;
import org.alphorn.kernel.simd.Real;

/**
 * A layer's work on as many hidden units as fit in the registers. The operands are the inputs, the
 * outputs, and the units.
 */
enum Layer implements Formula {
  /** Adds the inputs to the units, and the units to the outputs. */
  FORWARD(4) {
    @Override
    public void define(Operands operands) {
      Real[] ends = ends(operands);
      for (int unit = 0; unit < units; unit++) {
        Real hidden = operands.real(UNITS, unit);
        for (int input = 0; input < INPUTS; input++) {
          hidden = hidden.plus(ends[input].times(operands.parameter(unit * PER_UNIT + input)));
        }
        operands.write(UNITS, unit, hidden);
        Real active = hidden.abs();
        for (int output = INPUTS; output < PER_UNIT; output++) {
          ends[output] =
              ends[output].plus(active.times(operands.parameter(unit * PER_UNIT + output)));
          operands.write(1, output - INPUTS, ends[output]);
        }
      }
    }
  },

  /**
   * Back-propagates. The outputs now hold the derivatives by the outputs. It adds to the
   * derivatives by the units, which are a further operand, and sums the derivatives by the
   * parameters; the last operand weights the points. It takes the inputs out of the units again, so
   * the forward pass need not store them.
   */
  BACKWARD(2) {
    @Override
    public void define(Operands operands) {
      Real[] ends = ends(operands);
      Real pointWeight = operands.real(POINT_WEIGHT);
      for (int output = INPUTS; output < PER_UNIT; output++) {
        ends[output] = ends[output].times(pointWeight);
      }
      for (int unit = 0; unit < units; unit++) {
        Real hidden = operands.real(UNITS, unit);
        Real pull = Real.ZERO;
        for (int output = INPUTS; output < PER_UNIT; output++) {
          pull = pull.plus(ends[output].times(operands.parameter(unit * PER_UNIT + output)));
        }
        Real derivative = operands.real(DERIVATIVES, unit).plus(pull.times(hidden.sign()));
        Real added = Real.ZERO;
        for (int input = 0; input < INPUTS; input++) {
          operands.sum(derivative.times(ends[input]));
          added = added.plus(ends[input].times(operands.parameter(unit * PER_UNIT + input)));
        }
        Real active = hidden.abs();
        for (int output = INPUTS; output < PER_UNIT; output++) {
          operands.sum(active.times(ends[output]));
        }
        operands.write(UNITS, unit, hidden.minus(added));
        operands.write(DERIVATIVES, unit, derivative);
      }
    }
  };

  private static final int UNITS = 2;
  private static final int DERIVATIVES = 3;
  private static final int POINT_WEIGHT = 4;

  final int units;

  Layer(int units) {
    this.units = units;
  }

  /** The inputs and outputs, numbered as a unit's parameters are. */
  private static Real[] ends(Operands operands) {
    Real[] ends = new Real[PER_UNIT];
    Arrays.setAll(
        ends, end -> end < INPUTS ? operands.real(0, end) : operands.real(1, end - INPUTS));
    return ends;
  }
}
