package org.alphorn.kernel.decay;

import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.model.Widths;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The masses in H → V*V*, where each boson has a Breit-Wigner shape of fixed width. With x =
 * m²/mH², the rate is that of two massless bosons times √λ (λ + 12 x₁x₂), λ = (1 − x₁ − x₂)² − 4
 * x₁x₂ (Djouadi, Phys. Rept. 457 (2008) 1, section 2.2). Points are drawn flat in the Breit-Wigner
 * angles, the heavier boson first.
 */
record VirtualPair(double higgs, double mass, double width) {
  private static final int HEAVIER_STEPS = 1500;
  private static final int LIGHTER_STEPS = 40;

  record Masses(double heavier, double lighter) {}

  static VirtualPair of(Particle boson, Parameters model) {
    return new VirtualPair(
        model.mass(Particle.HIGGS), model.mass(boson), new Widths(model).total(boson));
  }

  /** The mean of the factor above over both shapes: 1 for a very heavy Higgs boson. */
  double rate() {
    double sum = 0;
    for (int i = 0; i < HEAVIER_STEPS; i++) {
      double heavier = massAt((i + 0.5) / HEAVIER_STEPS, higgs);
      double room = room(heavier);
      double inner = 0;
      for (int k = 0; k < LIGHTER_STEPS; k++) {
        inner += factor(heavier, massAt((k + 0.5) / LIGHTER_STEPS, room));
      }
      sum += inner * areaBelow(room);
    }
    return 2 * areaBelow(higgs) * sum / (HEAVIER_STEPS * LIGHTER_STEPS);
  }

  Masses draw(UniformRandomProvider random) {
    double largest = areaBelow(higgs / 2);
    while (true) {
      double heavier = massAt(random.nextDouble(), higgs);
      double lighter = massAt(random.nextDouble(), room(heavier));
      if (random.nextDouble() * largest < areaBelow(room(heavier)) * factor(heavier, lighter)) {
        return new Masses(heavier, lighter);
      }
    }
  }

  private double room(double heavier) {
    return Math.min(heavier, higgs - heavier);
  }

  /** At most 1. */
  private double factor(double first, double second) {
    double a = first * first / (higgs * higgs);
    double b = second * second / (higgs * higgs);
    double lambda = Math.max(0, (1 - a - b) * (1 - a - b) - 4 * a * b);
    return Math.sqrt(lambda) * (lambda + 12 * a * b);
  }

  private double areaBelow(double limit) {
    return (angle(limit) - angle(0)) / Math.PI;
  }

  /** The mass below which lies a given part of the area below a limit. */
  private double massAt(double part, double limit) {
    double tan = StrictMath.tan(angle(0) + part * Math.PI * areaBelow(limit));
    return Math.sqrt(Math.max(0, mass * (mass + width * tan)));
  }

  private double angle(double virtuality) {
    return StrictMath.atan((virtuality * virtuality - mass * mass) / (mass * width));
  }
}
