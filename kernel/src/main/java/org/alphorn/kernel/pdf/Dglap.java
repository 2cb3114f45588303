package org.alphorn.kernel.pdf;

/**
 * The leading-order DGLAP equations at equal steps in ln(1/x) from x = 1 down. Densities are x f,
 * by flavour in the order of {@link PartonIndex} and by point. Time is ∫ α_s/2π d ln Q², in which
 * the equations have constant coefficients.
 */
final class Dglap {
  private final int points;
  private final Convolution quarkFromQuark;
  private final Convolution quarkFromGluon;
  private final Convolution gluonFromQuark;
  private final Convolution gluonFromGluon;

  Dglap(double step, int points) {
    this.points = points;
    quarkFromQuark = new Convolution(Splitting.QUARK_FROM_QUARK, step, points);
    quarkFromGluon = new Convolution(Splitting.QUARK_FROM_GLUON, step, points);
    gluonFromQuark = new Convolution(Splitting.GLUON_FROM_QUARK, step, points);
    gluonFromGluon = new Convolution(Splitting.GLUON_FROM_GLUON, step, points);
  }

  /** The densities a short time later: the exponential series to fourth order, in Horner's form. */
  double[][] advance(double[][] densities, int activeFlavours, double time) {
    double[][] later = densities;
    for (int order = 4; order >= 1; order--) {
      later = rates(later, activeFlavours);
      for (int flavour = 0; flavour < PartonIndex.COUNT; flavour++) {
        scaleAndAdd(later[flavour], time / order, densities[flavour]);
      }
    }
    return later;
  }

  private double[][] rates(double[][] densities, int activeFlavours) {
    double[][] rates = new double[PartonIndex.COUNT][points];
    double[] gluon = densities[PartonIndex.GLUON];
    double[] pairCreation = new double[points];
    quarkFromGluon.addTo(pairCreation, gluon);

    double[] singlet = new double[points];
    for (int pdg = -activeFlavours; pdg <= activeFlavours; pdg++) {
      if (pdg != 0) {
        int quark = PartonIndex.index(pdg);
        rates[quark] = pairCreation.clone();
        quarkFromQuark.addTo(rates[quark], densities[quark]);
        scaleAndAdd(singlet, 1, densities[quark]);
      }
    }

    double[] gluonRate = rates[PartonIndex.GLUON];
    for (int i = 0; i < points; i++) {
      gluonRate[i] = -activeFlavours * Splitting.GLUON_LOSS_PER_FLAVOUR * gluon[i];
    }
    gluonFromGluon.addTo(gluonRate, gluon);
    gluonFromQuark.addTo(gluonRate, singlet);
    return rates;
  }

  private static void scaleAndAdd(double[] target, double factor, double[] addend) {
    for (int i = 0; i < target.length; i++) {
      target[i] = factor * target[i] + addend[i];
    }
  }
}
