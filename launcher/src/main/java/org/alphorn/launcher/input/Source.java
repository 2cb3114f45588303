package org.alphorn.launcher.input;

/**
 * Where a value or a problem comes from.
 *
 * @param rank its place in a report: lines in their order, then the rest
 */
public record Source(String label, int rank) {
  /** The input as a whole. */
  public static final Source NOWHERE = named("");

  public static Source line(int number) {
    return new Source("line " + number, number);
  }

  public static Source named(String label) {
    return new Source(label, Integer.MAX_VALUE);
  }
}
