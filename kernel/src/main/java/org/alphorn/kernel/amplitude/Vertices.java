package org.alphorn.kernel.amplitude;

import static org.alphorn.api.model.Particle.GLUON;
import static org.alphorn.api.model.Particle.HIGGS;
import static org.alphorn.api.model.Particle.PHOTON;
import static org.alphorn.api.model.Particle.W_MINUS;
import static org.alphorn.api.model.Particle.W_PLUS;
import static org.alphorn.api.model.Particle.Z;
import static org.alphorn.kernel.amplitude.Field.boson;
import static org.alphorn.kernel.amplitude.Field.spinor;
import static org.alphorn.kernel.amplitude.Lorentz.MINUS_SPINOR_VECTOR;
import static org.alphorn.kernel.amplitude.Lorentz.PLUS_SPINOR_VECTOR;
import static org.alphorn.kernel.amplitude.Lorentz.SCALAR_SCALAR;
import static org.alphorn.kernel.amplitude.Lorentz.SPINORS_TO_SCALAR;
import static org.alphorn.kernel.amplitude.Lorentz.SPINORS_TO_VECTOR;
import static org.alphorn.kernel.amplitude.Lorentz.SPINOR_SCALAR;
import static org.alphorn.kernel.amplitude.Lorentz.THREE_VECTORS;
import static org.alphorn.kernel.amplitude.Lorentz.VECTORS_TO_SCALAR;
import static org.alphorn.kernel.amplitude.Lorentz.VECTORS_TO_TENSOR;
import static org.alphorn.kernel.amplitude.Lorentz.VECTOR_SCALAR;
import static org.alphorn.kernel.amplitude.Lorentz.VECTOR_TENSOR;
import static org.alphorn.kernel.amplitude.Vertex.Join.BACKWARD;
import static org.alphorn.kernel.amplitude.Vertex.Join.FORWARD;
import static org.alphorn.kernel.amplitude.Vertex.Join.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.amplitude.Field.Kind;
import org.alphorn.kernel.amplitude.Vertex.Join;
import org.alphorn.kernel.amplitude.Vertex.Scope;
import org.alphorn.kernel.model.Electroweak;
import org.alphorn.kernel.model.Fermions;
import org.alphorn.kernel.model.StandardModel;

/**
 * The tree-level Standard Model without quark mixing, as a table. The recursion offers each pair of
 * currents in both orders, so a vertex between different fields is listed in one order only.
 */
final class Vertices {
  /** Gluons are 3 × 3 matrices in the colour-flow basis, which makes their coupling g_s/√2. */
  private static final double STRONG = Math.sqrt(0.5);

  /** A field and its share of a component of the SU(2) gauge field. */
  private record Piece(Field field, double share) {}

  private final Map<Field, Map<Field, List<Vertex>>> table = new HashMap<>();
  private final StandardModel model;
  private final Electroweak electroweak;

  Vertices(StandardModel model) {
    this.model = model;
    electroweak = model.electroweak();
    gluonSelfCouplings();
    weakSelfCouplings(W_MINUS, W_PLUS, Z);
    weakSelfCouplings(Z, W_MINUS, W_MINUS);
    weakSelfCouplings(W_PLUS, Z, W_PLUS);
    higgsCouplings();
    for (Particle fermion : Fermions.all()) {
      neutralCurrents(fermion, -1);
      neutralCurrents(fermion, 1);
    }
    double charged = electroweak.g() / Math.sqrt(2);
    for (Fermions.Doublet doublet : Fermions.doublets()) {
      gauge(doublet.up(), doublet.down(), -1, boson(W_MINUS), charged, 1);
      gauge(doublet.down(), doublet.up(), -1, boson(W_PLUS), charged, 1);
    }
  }

  /** The vertices with this first field, by their second. */
  Map<Field, List<Vertex>> from(Field first) {
    return table.getOrDefault(first, Map.of());
  }

  private void gluonSelfCouplings() {
    Field gluon = boson(GLUON);
    Field tensor = Field.of(Kind.TENSOR, GLUON);
    add(gluon, gluon, gluon, THREE_VECTORS, STRONG, FORWARD);
    add(gluon, gluon, tensor, VECTORS_TO_TENSOR, STRONG, FORWARD);
    add(gluon, tensor, gluon, VECTOR_TENSOR, -STRONG, FORWARD);
    add(gluon, tensor, gluon, VECTOR_TENSOR, STRONG, BACKWARD);
  }

  /** The commutator [a, b] = c of SU(2), where Z stands for the third component. */
  private void weakSelfCouplings(Particle a, Particle b, Particle c) {
    double g = electroweak.g();
    for (Piece first : parts(a)) {
      for (Piece second : parts(b)) {
        double coupling = g * first.share() * second.share();
        Field tensor = Field.of(Kind.TENSOR, c);
        add(first.field(), second.field(), tensor, VECTORS_TO_TENSOR, coupling, NONE);
        for (Piece result : parts(c)) {
          double cubic = coupling * result.share();
          add(first.field(), second.field(), result.field(), THREE_VECTORS, cubic, NONE);
        }
      }
    }
    weakQuartic(a, b, c, -g);
    weakQuartic(b, a, c, g);
  }

  private void weakQuartic(Particle vector, Particle tensor, Particle source, double g) {
    for (Piece first : parts(vector)) {
      for (Piece result : parts(source)) {
        double coupling = g * first.share() * result.share();
        Field second = Field.of(Kind.TENSOR, tensor);
        add(first.field(), second, result.field(), VECTOR_TENSOR, coupling, NONE);
      }
    }
  }

  private List<Piece> parts(Particle component) {
    return component == Z
        ? List.of(
            new Piece(boson(Z), electroweak.cos()), new Piece(boson(PHOTON), electroweak.sin()))
        : List.of(new Piece(boson(component), 1));
  }

  /** From (1 + h/v)² (mW² W⁺·W⁻ + ½ mZ² Z·Z) − mH² (h³/2v + h⁴/8v²). */
  private void higgsCouplings() {
    double v = electroweak.vacuumValue();
    Field higgs = boson(HIGGS);
    Field higgsPair = Field.of(Kind.HIGGS_PAIR, HIGGS);
    Field bosonPair = Field.of(Kind.BOSON_PAIR, HIGGS);
    for (Particle particle : List.of(W_PLUS, W_MINUS, Z)) {
      Field vector = boson(particle);
      double massSquared = model.mass(particle) * model.mass(particle);
      add(vector, higgs, vector, VECTOR_SCALAR, 2 * massSquared / v, NONE);
      add(vector, higgsPair, vector, VECTOR_SCALAR, massSquared / (v * v), NONE);
      if (particle != W_MINUS) {
        double term = particle == Z ? massSquared / 2 : massSquared;
        add(vector, vector.conjugate(), higgs, VECTORS_TO_SCALAR, 2 * term / v, NONE);
        add(vector, vector.conjugate(), bosonPair, VECTORS_TO_SCALAR, term, NONE);
      }
    }
    double massSquared = model.mass(HIGGS) * model.mass(HIGGS);
    add(higgs, bosonPair, higgs, SCALAR_SCALAR, 2 / (v * v), NONE);
    add(higgs, higgs, higgsPair, SCALAR_SCALAR, 1, NONE);
    add(higgs, higgs, higgs, SCALAR_SCALAR, -1.5 * massSquared / v, NONE);
    add(higgs, higgsPair, higgs, SCALAR_SCALAR, -0.5 * massSquared / (v * v), NONE);
  }

  private void neutralCurrents(Particle fermion, int chirality) {
    if (fermion.isNeutrino() && chirality > 0) {
      return;
    }
    double g = electroweak.g();
    double charge = fermion.chargeInThirds() / 3.0;
    double weakCharge = Fermions.weakCharge(fermion, chirality, electroweak.sinSquared());
    gauge(fermion, fermion, chirality, boson(PHOTON), g * electroweak.sin() * charge, 1);
    gauge(fermion, fermion, chirality, boson(Z), g / electroweak.cos() * weakCharge, 1);
    if (fermion.isQuark()) {
      Field singlet = Field.of(Kind.SINGLET_GLUON, GLUON);
      gauge(fermion, fermion, chirality, boson(GLUON), STRONG, 1);
      gauge(fermion, fermion, chirality, singlet, STRONG, -1.0 / StandardModel.COLOURS);
    }
    double mass = model.mass(fermion);
    double internal = model.yukawaMass(fermion);
    if (internal == mass) {
      yukawa(fermion, chirality, mass, Scope.EVERYWHERE);
    } else {
      yukawa(fermion, chirality, mass, Scope.EXTERNAL_HIGGS);
      // Elsewhere on a lepton's line, the coupling would only add colour orderings without any
      // rate.
      yukawa(fermion, chirality, internal, mass > 0 ? Scope.INTERNAL_HIGGS : Scope.HIGGS_DECAY);
    }
  }

  private void yukawa(Particle fermion, int chirality, double mass, Scope scope) {
    double y = mass / electroweak.vacuumValue();
    Field higgs = boson(HIGGS);
    Field particle = spinor(fermion, chirality);
    Field antiparticle = spinor(fermion.anti(), chirality);
    Join join = fermion.isColoured() ? FORWARD : NONE;
    for (Field line : List.of(particle, antiparticle)) {
      add(new Vertex(line, higgs, line.flipped(), SPINOR_SCALAR, -y, false, NONE, scope));
    }
    add(
        new Vertex(
            particle, antiparticle, higgs, SPINORS_TO_SCALAR, chirality * y, false, join, scope));
  }

  /**
   * The three equations that hold the term g ψ̄ V̸ ψ′ of one chirality. The barred spinor is stored
   * as its charge conjugate, so that it shares its formulas with ψ′; hence the signs.
   */
  private void gauge(
      Particle fermion, Particle partner, int chirality, Field vector, double g, double source) {
    Field barred = spinor(fermion, chirality);
    Field plain = spinor(partner.anti(), -chirality);
    boolean octet = vector.equals(boson(GLUON));
    emission(barred, vector, plain.conjugate(), -g, octet ? FORWARD : NONE);
    emission(plain, vector, barred.conjugate(), g, octet ? BACKWARD : NONE);
    Field result = vector.conjugate();
    if (chirality < 0) {
      add(barred, plain, result, SPINORS_TO_VECTOR, g * source, octet ? NONE : FORWARD);
    } else {
      add(plain, barred, result, SPINORS_TO_VECTOR, -g * source, octet ? NONE : BACKWARD);
    }
  }

  private void emission(Field spinor, Field vector, Field result, double g, Join join) {
    Lorentz structure = spinor.helicity() < 0 ? MINUS_SPINOR_VECTOR : PLUS_SPINOR_VECTOR;
    add(spinor, vector, result, structure, g, join);
  }

  private void add(
      Field first, Field second, Field result, Lorentz structure, double coupling, Join join) {
    boolean strong = second.particle() == GLUON || result.particle() == GLUON;
    Join colour = first.particle().isColoured() ? join : NONE;
    add(new Vertex(first, second, result, structure, coupling, strong, colour, Scope.EVERYWHERE));
  }

  private void add(Vertex vertex) {
    if (vertex.coupling() != 0) {
      table
          .computeIfAbsent(vertex.first(), key -> new HashMap<>())
          .computeIfAbsent(vertex.second(), key -> new ArrayList<>())
          .add(vertex);
    }
  }
}
