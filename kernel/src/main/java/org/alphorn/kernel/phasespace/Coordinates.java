package org.alphorn.kernel.phasespace;

/** Hands out the dimensions of a map, while it is being put together. */
final class Coordinates {
  private int count;

  /** The first of so many new dimensions. */
  int take(int dimensions) {
    count += dimensions;
    return count - dimensions;
  }

  int count() {
    return count;
  }
}
