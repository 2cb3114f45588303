package org.alphorn.kernel.pdf;

/**
 * The leading-order splitting functions P(z) = regular(z) + soft/(1 − z)₊ + endpoint δ(1 − z), as
 * coefficients of α_s/2π. Ellis, Stirling and Webber, QCD and Collider Physics (1996), chapter 4.
 */
enum Splitting {
  QUARK_FROM_QUARK,
  QUARK_FROM_GLUON,
  GLUON_FROM_QUARK,
  /** Without the loss to quark pairs, which depends on the number of flavours. */
  GLUON_FROM_GLUON;

  private static final double CF = 4.0 / 3;
  private static final double CA = 3;
  private static final double TR = 0.5;

  /** What each active flavour takes from the endpoint term of {@link #GLUON_FROM_GLUON}. */
  static final double GLUON_LOSS_PER_FLAVOUR = 2 * TR / 3;

  double regular(double z) {
    return switch (this) {
      case QUARK_FROM_QUARK -> -CF * (1 + z);
      case QUARK_FROM_GLUON -> TR * (z * z + (1 - z) * (1 - z));
      case GLUON_FROM_QUARK -> CF * (1 + (1 - z) * (1 - z)) / z;
      case GLUON_FROM_GLUON -> 2 * CA * (1 / z - 2 + z * (1 - z));
    };
  }

  double soft() {
    return switch (this) {
      case QUARK_FROM_QUARK -> 2 * CF;
      case GLUON_FROM_GLUON -> 2 * CA;
      case QUARK_FROM_GLUON, GLUON_FROM_QUARK -> 0;
    };
  }

  double endpoint() {
    return switch (this) {
      case QUARK_FROM_QUARK -> 3 * CF / 2;
      case GLUON_FROM_GLUON -> 11 * CA / 6;
      case QUARK_FROM_GLUON, GLUON_FROM_QUARK -> 0;
    };
  }
}
