package org.alphorn.kernel.amplitude;

/** The cells through which every amplitude's program takes its inputs and returns its results. */
final class Ports {
  static final int SQUARED = 0;
  static final int LEADING = 1;
  static final int STRONG_COUPLING = 2;

  private static final int FIRST_LEG = 3;
  private static final int LEG_CELLS = 9;

  private Ports() {}

  static int momentum(int leg) {
    return FIRST_LEG + LEG_CELLS * leg;
  }

  static int helicity(int leg) {
    return momentum(leg) + Workspace.HELICITY;
  }

  /** The factor on one of the lines that an amplitude lets its caller scale. */
  static int lineFactor(int line) {
    return momentum(Amplitudes.MAX_LEGS) + line;
  }

  static int analyser(int leg) {
    return momentum(leg) + Workspace.ANALYSER;
  }
}
