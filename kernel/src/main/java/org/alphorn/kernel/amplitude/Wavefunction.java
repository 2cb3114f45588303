package org.alphorn.kernel.amplitude;

import static org.alphorn.kernel.amplitude.Algebra.list;
import static org.alphorn.kernel.simd.Real.ONE;
import static org.alphorn.kernel.simd.Real.ZERO;

import java.util.List;
import org.alphorn.kernel.simd.Complex;
import org.alphorn.kernel.simd.Formula;
import org.alphorn.kernel.simd.Operands;
import org.alphorn.kernel.simd.Real;

/**
 * External states of definite helicity λ, each up to a phase. The operands are the state, the
 * momentum (negative energy if incoming), λ, and the mass. No direction is singular.
 */
enum Wavefunction implements Formula {
  /**
   * The half of handedness h, operand 4, of a solution of the Dirac equation: ±√(E + hλ|p|) times
   * the two-spinor with spin −λ along the motion.
   */
  SPINOR {
    @Override
    public void define(Operands operands) {
      Motion motion = Motion.of(operands);
      Real helicity = operands.real(2);
      Real handedness = operands.real(4);
      Real x = motion.x().times(helicity).negated();
      Real y = motion.y().times(helicity).negated();
      Real z = motion.z().times(helicity).negated();
      Real large = z.abs().plus(1);
      Real major = motion.energy().plus(motion.length());
      Real minor = operands.real(3).times(operands.real(3)).over(major);
      Real size = handedness.times(helicity).ifLess(ZERO, minor, major).over(large.plus(large));
      Real factor = size.sqrt().times(handedness.ifLess(ZERO, motion.sense().negated(), ONE));
      Complex upper = new Complex(z.ifLess(ZERO, x, large), z.ifLess(ZERO, y.negated(), ZERO));
      Complex lower = new Complex(z.ifLess(ZERO, large, x), z.ifLess(ZERO, ZERO, y));
      operands.write(0, List.of(upper.times(factor), lower.times(factor)));
    }
  },

  /**
   * (e₁ − iλe₂)/√2, with the transverse basis of Duff et al., JCGT 6 (2017) 1. For λ = 0 it is the
   * longitudinal state, which without a mass is the pure gauge p/E.
   */
  VECTOR {
    @Override
    public void define(Operands operands) {
      Motion motion = Motion.of(operands);
      Real helicity = operands.real(2);
      Real mass = operands.real(3);
      Real x = motion.x();
      Real y = motion.y();
      Real side = motion.z().sign();
      Real a = Real.of(-1).over(side.plus(motion.z()));
      Real b = x.times(y).times(a);
      List<Real> first = List.of(x.times(x).times(a).plus(side), b, x.negated());
      List<Real> second = List.of(b, y.times(y).times(a).plus(side), y.negated());
      Real real = helicity.abs().times(side).times(Math.sqrt(0.5));
      Real imaginary = helicity.times(-Math.sqrt(0.5));
      Real longitudinal = ONE.minus(helicity.abs()).over(ZERO.ifLess(mass, mass, motion.energy()));
      Real along = longitudinal.times(motion.energy());
      List<Real> direction = List.of(x, y, motion.z());
      operands.write(
          0,
          list(
              4,
              mu ->
                  mu == 0
                      ? new Complex(longitudinal.times(motion.length()), ZERO)
                      : new Complex(
                          first.get(mu - 1).times(real).plus(direction.get(mu - 1).times(along)),
                          second.get(mu - 1).times(imaginary))));
    }
  };

  /** The physical energy, |p| and unit direction; the sense is −1 for an incoming particle. */
  private record Motion(Real sense, Real energy, Real length, Real x, Real y, Real z) {
    /** Too small to change any other momentum, this gives a particle at rest a direction. */
    private static final double NUDGE = 1e-100;

    static Motion of(Operands operands) {
      List<Real> p = Algebra.momentum(operands, 1);
      Real x = p.get(1);
      Real y = p.get(2);
      Real z = p.get(3).plus(NUDGE);
      Real sense = p.get(0).sign();
      Real length = x.times(x).plus(y.times(y)).plus(z.times(z)).sqrt();
      Real scale = sense.over(length);
      return new Motion(
          sense, p.get(0).abs(), length, x.times(scale), y.times(scale), z.times(scale));
    }
  }
}
