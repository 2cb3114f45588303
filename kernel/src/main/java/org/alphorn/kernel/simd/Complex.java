package org.alphorn.kernel.simd;

/** A symbolic complex number. */
public record Complex(Real re, Real im) {
  public Complex plus(Complex other) {
    return new Complex(re.plus(other.re), im.plus(other.im));
  }

  public Complex minus(Complex other) {
    return new Complex(re.minus(other.re), im.minus(other.im));
  }

  public Complex plusITimes(Complex other) {
    return new Complex(re.minus(other.im), im.plus(other.re));
  }

  public Complex minusITimes(Complex other) {
    return new Complex(re.plus(other.im), im.minus(other.re));
  }

  public Complex times(Real factor) {
    return new Complex(re.times(factor), im.times(factor));
  }

  public Complex times(Complex other) {
    return new Complex(
        re.times(other.re).minus(im.times(other.im)), re.times(other.im).plus(im.times(other.re)));
  }

  public Complex negated() {
    return new Complex(re.negated(), im.negated());
  }
}
