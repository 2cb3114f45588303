package org.alphorn.kernel.amplitude;

import org.alphorn.api.model.Particle;

/**
 * The type of a current.
 *
 * @param helicity of a Weyl spinor, that of the massless particle which it describes; else 0
 */
record Field(Kind kind, Particle particle, int helicity) {
  enum Kind {
    SCALAR(1, true, true),
    SPINOR(2, true, true),
    VECTOR(4, true, true),
    /** The U(1) gluon, which turns U(3) into SU(3) between quark lines. */
    SINGLET_GLUON(4, true, false),
    /** The commutator of two gauge fields. With the next two it carries the quartic vertices. */
    TENSOR(6, false, true),
    /** h². */
    HIGGS_PAIR(1, false, false),
    /** mW² W⁺·W⁻ + ½ mZ² Z·Z. */
    BOSON_PAIR(1, false, false);

    final int cells;
    final boolean propagates;

    /** Whether its line has the same vertices at both ends, so that diagrams can close there. */
    final boolean reversible;

    Kind(int complexComponents, boolean propagates, boolean reversible) {
      this.cells = 2 * complexComponents;
      this.propagates = propagates;
      this.reversible = reversible;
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
