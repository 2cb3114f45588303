package org.alphorn.plugins.pythia;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A reusable buffer that formats columns of numbers without allocating and whatever the locale.
 * Every number starts with a space, so that even one too wide for its column stays apart.
 */
final class AsciiBuffer {
  private static final int DIGITS = 12;
  private static final long LEAST_MANTISSA = 100_000_000_000L;
  private static final int REAL_WIDTH = " -.e+00".length() + DIGITS;

  /** 10^k for k from −128 to 127, each correctly rounded. */
  private final double[] powersOfTen =
      IntStream.range(-128, 128).mapToDouble(k -> Double.parseDouble("1e" + k)).toArray();

  private byte[] bytes = new byte[256];
  private int length;

  void clear() {
    length = 0;
  }

  void writeTo(OutputStream out) throws IOException {
    out.write(bytes, 0, length);
  }

  AsciiBuffer text(String ascii) {
    int start = extend(ascii.length());
    for (int i = 0; i < ascii.length(); i++) {
      bytes[start + i] = (byte) ascii.charAt(i);
    }
    return this;
  }

  /** A space, then the number aligned to the right of at least {@code width} characters. */
  AsciiBuffer integer(int value, int width) {
    long magnitude = Math.abs((long) value);
    int digits = 1;
    for (long bound = 10; bound <= magnitude; bound *= 10) {
      digits++;
    }
    int start = extend(1 + Math.max(width, value < 0 ? digits + 1 : digits));
    for (int at = start; at < length - digits; at++) {
      bytes[at] = ' ';
    }
    if (value < 0) {
      bytes[length - digits - 1] = '-';
    }
    putDigits(length - digits, digits, magnitude);
    return this;
  }

  /**
   * A space, then the number as in {@code -1.23456789012e+03}, within 0.501 units of the last
   * digit. Exponents have two digits, so a size below 10⁻⁹⁹ is written as zero.
   *
   * @throws IllegalArgumentException for NaN or a size of 10⁹⁹ or more
   */
  AsciiBuffer real(double value) {
    double size = Math.abs(value);
    if (!(size < 1e99)) {
      throw new IllegalArgumentException("An event file cannot hold the number " + value + ".");
    }
    if (size < 1e-99) {
      return text("  0.00000000000e+00");
    }
    // 1233/4096 is log₁₀ 2: the decimal exponent is this one or the next.
    int exponent = (Math.getExponent(size) * 1233) >> 12;
    if (size >= powerOfTen(exponent + 1)) {
      exponent++;
    }
    long mantissa = (long) (size * powerOfTen(DIGITS - 1 - exponent) + 0.5);
    if (mantissa == 10 * LEAST_MANTISSA) {
      mantissa = LEAST_MANTISSA;
      exponent++;
    }
    int at = extend(REAL_WIDTH);
    bytes[at] = ' ';
    bytes[at + 1] = (byte) (value < 0 ? '-' : ' ');
    putDigits(at + 3, DIGITS, mantissa);
    bytes[at + 2] = bytes[at + 3];
    bytes[at + 3] = '.';
    bytes[length - 4] = 'e';
    bytes[length - 3] = (byte) (exponent < 0 ? '-' : '+');
    putDigits(length - 2, 2, Math.abs(exponent));
    return this;
  }

  @Override
  public String toString() {
    return new String(bytes, 0, length, US_ASCII);
  }

  private void putDigits(int start, int count, long number) {
    long rest = number;
    for (int at = start + count - 1; at >= start; at--) {
      long tens = rest / 10;
      bytes[at] = (byte) ('0' + rest - 10 * tens);
      rest = tens;
    }
  }

  /** Lengthens the text and returns where the new part starts. */
  private int extend(int count) {
    length += count;
    if (length > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * length);
    }
    return length - count;
  }

  private double powerOfTen(int exponent) {
    return powersOfTen[exponent + 128];
  }
}
