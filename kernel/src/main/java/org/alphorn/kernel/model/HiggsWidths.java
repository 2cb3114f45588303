package org.alphorn.kernel.model;

import static java.lang.Math.PI;
import static java.lang.Math.sqrt;
import static org.alphorn.api.model.Particle.BOTTOM;
import static org.alphorn.api.model.Particle.CHARM;
import static org.alphorn.api.model.Particle.HIGGS;
import static org.alphorn.api.model.Particle.MUON;
import static org.alphorn.api.model.Particle.STRANGE;
import static org.alphorn.api.model.Particle.TAU;
import static org.alphorn.api.model.Particle.TOP;
import static org.alphorn.api.model.Particle.W_PLUS;
import static org.alphorn.api.model.Particle.Z;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.FastMath;

/**
 * The Higgs boson's partial widths with their QCD corrections, from the formulas that Djouadi
 * collects in Phys. Rept. 457 (2008) 1, chapter 2. Of the electroweak corrections, which are a few
 * percent, it has those to lepton pairs, the attraction of slow W bosons, and the growth with the
 * Higgs boson's self-coupling.
 */
public final class HiggsWidths {
  /** The fermions with a branching ratio above 10⁻⁴. */
  public static final List<Particle> FERMIONS = List.of(MUON, TAU, STRANGE, CHARM, BOTTOM, TOP);

  /** Real photons couple with the fine-structure constant at zero momentum. */
  private static final double THOMSON_ALPHA = 1 / 137.036;

  /** The QCD factor on the width of a W or Z to quarks. */
  private static final double HADRONIC_FACTOR = 1 + RunningQcd.ALPHA_S_AT_Z / PI;

  /** Beyond this mass the series in the self-coupling fails, so its value there is kept. */
  private static final double MAX_PERTURBATIVE_MASS = 1000;

  private final Parameters model;
  private final Widths tree;
  private final double mass;
  private final RunningQcd qcd;

  /** √2 G_F mH³, which is mH³/v². */
  private final double unit;

  public HiggsWidths(Parameters model) {
    this.model = model;
    tree = new Widths(model);
    mass = model.mass(HIGGS);
    qcd = RunningQcd.at(mass);
    unit = 16 * PI * tree.higgsUnit();
  }

  public double total() {
    return FERMIONS.stream().mapToDouble(this::toPair).sum()
        + toBosons(W_PLUS)
        + toBosons(Z)
        + toGluons()
        + toPhotons()
        + toZAndPhoton();
  }

  public double toPair(Particle fermion) {
    double own = Fermions.eventMass(fermion, model);
    double velocity = sqrt(Math.max(0, 1 - 4 * square(own / mass)));
    return Fermions.colours(fermion)
        * unit
        / (8 * PI)
        * square(yukawaMass(fermion) / mass)
        * velocity
        * square(velocity);
  }

  /** The mass whose tree-level Yukawa coupling gives the corrected width. */
  double yukawaMass(Particle fermion) {
    return switch (fermion) {
      case STRANGE, CHARM, BOTTOM -> runningMass(fermion) * sqrt(lightQuarkFactor(fermion));
      case TOP -> model.mass(TOP) * sqrt(topFactor());
      default -> Fermions.eventMass(fermion, model) * sqrt(leptonFactor(fermion));
    };
  }

  /** The MS-bar mass of an s, c or b quark at the scale of the Higgs boson's mass. */
  public double runningMass(Particle quark) {
    return quark == BOTTOM
        ? qcd.bottomMass()
        : quark == CHARM ? qcd.charmMass() : qcd.strangeMass();
  }

  /** The width to four fermions through two W or two Z bosons of any mass, without interference. */
  public double toBosons(Particle boson) {
    VirtualPair pair = virtualPair(boson, model);
    double coupling =
        unit / mass * square(Math.min(1, MAX_PERTURBATIVE_MASS / mass)) / (32 * PI * PI);
    return tree.higgsUnit()
        * (boson == Z ? pair.rate() / 2 : pair.rate(coulombFactor(pair)))
        * (1 + coupling * (2.80 + 62.03 * coupling));
  }

  /**
   * The distribution of the bosons' masses in the decay to four fermions, with the QCD correction
   * in the bosons' widths.
   */
  public static VirtualPair virtualPair(Particle boson, Parameters model) {
    return new VirtualPair(
        model.mass(HIGGS),
        model.mass(boson),
        new Widths(model).total(boson) * widthFactor(boson, model));
  }

  /** The corrected branching ratio of a W or Z to quarks or to leptons, over that of tree level. */
  public static double ratioFactor(Particle boson, boolean quarks, Parameters model) {
    return (quarks ? HADRONIC_FACTOR : 1) / widthFactor(boson, model);
  }

  /**
   * The width to gluons, with the corrections of a heavy top and five light flavours, to third
   * order.
   */
  public double toGluons() {
    double a = qcd.a();
    double log = topLogarithm();
    double third = 467.68 + log * (122.44 + 10.94 * log);
    double correction = 1 + a * (215.0 / 12 + a * (156.81 + 5.708 * log + a * third));
    double loops = 0.75 * quarkLoops(quark -> HiggsLoops.fermion(tau(quark))).abs();
    return unit * a * a / (72 * PI) * square(loops) * correction;
  }

  public double toPhotons() {
    Complex loops =
        quarkLoops(
                quark ->
                    HiggsLoops.fermion(tau(quark))
                        .multiply(square(quark.chargeInThirds()) / 3 * heavyLoopFactor(quark)))
            .add(HiggsLoops.fermion(tau(TAU)))
            .add(HiggsLoops.w(tau(W_PLUS)));
    return unit * square(THOMSON_ALPHA * loops.abs()) / (256 * PI * PI * PI);
  }

  public double toZAndPhoton() {
    double room = 1 - square(model.mass(Z) / mass);
    if (room < 1e-3) {
      return 0;
    }
    double sinSquared = model.sinSquaredWeakAngle();
    double rescale = 1 / (1 - room);
    Complex loops =
        quarkLoops(
                quark -> {
                  double vector =
                      Fermions.weakCharge(quark, -1, sinSquared)
                          + Fermions.weakCharge(quark, 1, sinSquared);
                  return HiggsLoops.fermionWithZ(tau(quark), rescale * tau(quark))
                      .multiply(2 * quark.chargeInThirds() * vector / sqrt(1 - sinSquared));
                })
            .add(HiggsLoops.wWithZ(tau(W_PLUS), rescale * tau(W_PLUS), sinSquared));
    return unit
        * THOMSON_ALPHA
        * model.alphaEm()
        / (128 * PI * PI * PI * sinSquared)
        * room
        * square(room * loops.abs());
  }

  /**
   * The attraction of two slow W bosons, faded out at high speed (Bredenstein, Denner, Dittmaier
   * and Weber, Phys. Rev. D 74 (2006) 013004).
   */
  private DoubleBinaryOperator coulombFactor(VirtualPair pair) {
    Complex onShell =
        new Complex(-pair.mass(), pair.width())
            .multiply(4 * pair.mass() / square(mass))
            .add(1)
            .sqrt();
    double y = onShell.getImaginary();
    return (heavier, lighter) -> {
      double x = onShell.getReal() + (square(heavier) - square(lighter)) / square(mass);
      double squared =
          (1 - square((heavier + lighter) / mass)) * (1 - square((heavier - lighter) / mass));
      double speed = sqrt(squared);
      double phase = FastMath.atan2(2 * speed * y, x * x + y * y - squared);
      return speed > 0 ? 1 + THOMSON_ALPHA * phase / speed * square(1 - squared) : 1;
    };
  }

  /** The one-loop correction of QED, and the weak one for a light Higgs boson. */
  private double leptonFactor(Particle lepton) {
    double sinSquared = model.sinSquaredWeakAngle();
    double log = 2 * StrictMath.log(mass / Fermions.eventMass(lepton, model));
    double weak =
        7 * square(model.mass(TOP))
            + square(model.mass(W_PLUS)) * (3 * StrictMath.log(1 - sinSquared) / sinSquared - 5)
            + square(model.mass(Z)) * (0.5 - 3 * square(1 - 4 * sinSquared));
    return 1
        + 1.5 * THOMSON_ALPHA / PI * (1.5 - log)
        + weak * unit / (16 * PI * PI * mass * square(mass));
  }

  /**
   * The QCD factor on the width to a massless quark: to third order, and the term that top loops
   * induce.
   */
  private double lightQuarkFactor(Particle quark) {
    double a = qcd.a();
    double log = 2 * StrictMath.log(runningMass(quark) / mass);
    double induced = 1.57 - 2 * topLogarithm() / 3 + log * log / 9;
    return 1 + a * (17.0 / 3 + a * (29.147 + induced + a * 41.758));
  }

  /**
   * The QCD factor on the width to tops: the first order, with the full dependence on the pole
   * mass.
   */
  private double topFactor() {
    double squared = 1 - tau(TOP);
    if (squared <= 0) {
      return 1;
    }
    double beta = sqrt(squared);
    double x = (1 - beta) / (1 + beta);
    double log = -StrictMath.log(x);
    double logBeta = StrictMath.log(beta);
    double soft =
        (1 + squared)
                * (4 * dilogarithm(x)
                    + 2 * dilogarithm(-x)
                    - log * (3 * StrictMath.log(2 / (1 + beta)) + 2 * logBeta))
            - beta * (3 * StrictMath.log(4 / (1 - squared)) + 4 * logBeta);
    double first =
        soft / beta
            + (3 + squared * (34 - 13 * squared)) / (16 * beta * squared) * log
            + 3 * (7 * squared - 1) / (8 * squared);
    return Math.max(0, 1 + 4 * qcd.a() * first / 3);
  }

  private double heavyLoopFactor(Particle quark) {
    return tau(quark) > 1 ? 1 - qcd.a() : 1;
  }

  private static double widthFactor(Particle boson, Parameters model) {
    var tree = new Widths(model);
    double hadronic =
        boson == Z
            ? Fermions.all().stream().filter(Particle::isQuark).mapToDouble(tree::zToPair).sum()
                / tree.total(Z)
            : 2.0 / 3;
    return 1 + hadronic * (HADRONIC_FACTOR - 1);
  }

  private double topLogarithm() {
    return 2 * StrictMath.log(mass / model.mass(TOP));
  }

  private double tau(Particle inLoop) {
    return 4 * square(Fermions.eventMass(inLoop, model) / mass);
  }

  private static Complex quarkLoops(Function<Particle, Complex> loop) {
    return loop.apply(TOP).add(loop.apply(BOTTOM)).add(loop.apply(CHARM));
  }

  /** Li₂(x) by its series, for |x| below 1. */
  private static double dilogarithm(double x) {
    double sum = 0;
    double power = x;
    for (double n = 1; Math.abs(power) > 1e-14 * n * n; n++) {
      sum += power / (n * n);
      power *= x;
    }
    return sum;
  }

  private static double square(double x) {
    return x * x;
  }
}
