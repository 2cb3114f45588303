package org.alphorn.api.leshouches;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * A buffer that formats columns of numbers without allocating and whatever the locale. Every number
 * starts with a space, so that even one too wide for its column stays apart.
 */
final class AsciiBuffer {
  private static final int DIGITS = 12;
  private static final long MIN_MANTISSA = 100_000_000_000L;
  private static final int REAL_WIDTH = " -.e+00".length() + DIGITS;

  /** 10^k for k from −128 to 127, each correctly rounded. */
  private static final List<Double> POWERS_OF_TEN =
      IntStream.range(-128, 128).mapToObj(k -> Double.parseDouble("1e" + k)).toList();

  /** Stores eight characters at once, the first from the lowest byte. */
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final long ZEROS = 0x3030303030303030L;
  private static final long SPACES = 0x2020202020202020L;

  private byte[] bytes;
  private int length;

  AsciiBuffer() {
    this(0);
  }

  /** Makes a buffer of this initial capacity, which grows as needed. */
  AsciiBuffer(int capacity) {
    bytes = new byte[capacity];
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

  /** Appends a space, then the number aligned to the right of at least {@code width} characters. */
  AsciiBuffer integer(int value, int width) {
    if (value <= -1_000_000 || value >= 1_000_000 || width >= Long.BYTES) {
      return text(String.format(Locale.ROOT, " %" + width + "d", value));
    }
    long digits = eightDigits(Math.abs(value));
    int blankBits = Long.numberOfTrailingZeros(digits | 1L << 56) & -Byte.SIZE;
    long word = digits | SPACES | ZEROS << blankBits;
    int signBits = value < 0 ? Byte.SIZE : 0;
    word |= (value < 0 ? (long) '-' : 0) << (blankBits - Byte.SIZE);
    int count = 1 + Math.max(width, (Long.SIZE - blankBits + signBits) / Byte.SIZE);
    int at = extend(count);
    WORD.set(bytes, at, word >>> (Long.SIZE - Byte.SIZE * count));
    return this;
  }

  /**
   * Appends a space, then the number as in {@code -1.23456789012e+03}, within 0.501 units of the
   * last digit. Exponents have two digits, so a size below 10⁻⁹⁹ is written as zero.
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
    if (mantissa == 10 * MIN_MANTISSA) {
      mantissa = MIN_MANTISSA;
      exponent++;
    }
    int at = extend(REAL_WIDTH);
    // The first four digits, and behind them the exponent's.
    long lead = mantissa / 100_000_000;
    long outer = eightDigits(lead * 10_000 + Math.abs(exponent)) | ZEROS;
    long sign = value < 0 ? '-' : ' ';
    WORD.set(
        bytes, at, ' ' | sign << 8 | (outer & 0xFF) << 16 | (long) '.' << 24 | outer >>> 8 << 32);
    WORD.set(bytes, at + 7, eightDigits(mantissa - 100_000_000 * lead) | ZEROS);
    WORD.set(bytes, at + 15, 'e' | (exponent < 0 ? '-' : '+') << 8 | outer >>> 48 << 16);
    return this;
  }

  @Override
  public String toString() {
    return new String(bytes, 0, length, US_ASCII);
  }

  /**
   * The digits of a number below 10⁸, one in each byte, the first in the lowest. Each step halves
   * all groups of digits at once, and divides by a multiplication and a shift.
   */
  private static long eightDigits(long number) {
    long high = number / 10_000;
    long fours = high | (number - 10_000 * high) << 32;
    long hundreds = (fours * 10_486) >>> 20 & 0x0000007F0000007FL;
    long twos = hundreds | (fours - 100 * hundreds) << 16;
    long tens = (twos * 103) >>> 10 & 0x000F000F000F000FL;
    return tens | (twos - 10 * tens) << 8;
  }

  /**
   * Lengthens the text and returns where the new part starts. There is room to store eight bytes
   * past its end.
   */
  private int extend(int count) {
    length += count;
    if (length + Long.BYTES > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * length + Long.BYTES);
    }
    return length - count;
  }

  private static double powerOfTen(int exponent) {
    return POWERS_OF_TEN.get(exponent + 128);
  }
}
