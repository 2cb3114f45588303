package org.alphorn.kernel.pdf;

/** The built-in set: CTEQ5L (Lai et al., hep-ph/9903282), evolved afresh from its input. */
public final class Cteq5l {
  private static final int LHAPDF_ID = 19070;
  private static final double LAMBDA5 = 0.146;
  private static final double CHARM_MASS = 1.3;
  private static final double BOTTOM_MASS = 4.5;

  private Cteq5l() {}

  /** Evolves the set, for x from 10⁻⁷ and Q from 1 to 10⁵ GeV. Callers should keep the result. */
  public static PartonDensities compute() {
    var evolution = new Evolution(Cteq5lInput.SCALE, CHARM_MASS, BOTTOM_MASS, LAMBDA5);
    return new PartonDensities(
        "cteq5l", LHAPDF_ID, evolution.tabulate(Cteq5lInput::at), new LambdaCoupling(LAMBDA5, 1));
  }
}
