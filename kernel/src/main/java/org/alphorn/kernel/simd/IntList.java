package org.alphorn.kernel.simd;

import java.util.Arrays;

/** A growing list of unboxed ints; the largest programs have tens of millions of operands. */
final class IntList {
  private int[] values = new int[16];
  private int size;

  /** Appends a value and returns its index. */
  int add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size] = value;
    return size++;
  }

  int get(int index) {
    return values[index];
  }

  int removeLast() {
    return values[--size];
  }

  int size() {
    return size;
  }

  int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
