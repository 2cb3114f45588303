package org.alphorn.kernel.amplitude;

import org.alphorn.api.model.Particle;

/**
 * The type of a current.
 *
 * @param helicity of a Weyl spinor, that of the massless particle which it describes; else 0
 */
record Field(Kind kind, Particle particle, int helicity) {
  enum Kind {
    SCALAR(1, true),
    SPINOR(2, true),
    VECTOR(4, true),
    /** The U(1) gluon, which turns U(3) into SU(3) between quark lines. */
    SINGLET_GLUON(4, true),
    /** The commutator of two gauge fields. With the next two it carries the quartic vertices. */
    TENSOR(6, false),
    /** h². */
    HIGGS_PAIR(1, false),
    /** mW² W⁺·W⁻ + ½ mZ² Z·Z. */
    BOSON_PAIR(1, false);

    final int cells;
    final boolean propagates;

    Kind(int complexComponents, boolean propagates) {
      this.cells = 2 * complexComponents;
      this.propagates = propagates;
    }
  }

  static Field spinor(Particle fermion, int helicity) {
    return new Field(Kind.SPINOR, fermion, helicity);
  }

  static Field boson(Particle boson) {
    return of(boson == Particle.HIGGS ? Kind.SCALAR : Kind.VECTOR, boson);
  }

  static Field of(Kind kind, Particle particle) {
    return new Field(kind, particle, 0);
  }

  /** The other half of a Dirac spinor. */
  Field flipped() {
    return new Field(kind, particle, -helicity);
  }

  /** The field whose source this one is contracted with. */
  Field conjugate() {
    return new Field(kind, particle.anti(), -helicity);
  }
}
