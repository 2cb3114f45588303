package org.alphorn.kernel.pdf;

/** The order of partons in this package's arrays: b̄ to d̄, the gluon, then d to b. */
final class PartonIndex {
  static final int COUNT = 11;
  static final int GLUON = 5;

  /** The index of anything that a proton does not hold, such as a top quark. */
  static final int ABSENT = -1;

  private PartonIndex() {}

  /** As in LHAPDF, both 21 and 0 mean the gluon. */
  static int index(int pdg) {
    if (pdg == 21) {
      return GLUON;
    }
    return pdg >= -5 && pdg <= 5 ? GLUON + pdg : ABSENT;
  }
}
