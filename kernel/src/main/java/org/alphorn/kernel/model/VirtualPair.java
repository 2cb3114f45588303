package org.alphorn.kernel.model;

import java.util.function.DoubleBinaryOperator;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The masses in H → V*V*, where each boson has a Breit-Wigner shape of fixed width. With x =
 * m²/mH², the rate is that of two massless bosons times √λ (λ + 12 x₁x₂), λ = (1 − x₁ − x₂)² − 4
 * x₁x₂ (Djouadi, Phys. Rept. 457 (2008) 1, section 2.2). Points are drawn flat in the Breit-Wigner
 * angles, the heavier boson first.
 */
public record VirtualPair(double higgs, double mass, double width) {
  private static final int HEAVIER_STEPS = 1500;
  private static final int LIGHTER_STEPS = 40;

  /** The two bosons' masses. */
  public record Masses(double heavier, double lighter) {}

  /** The pair with the bosons' tree-level width. */
  public static VirtualPair of(Particle boson, Parameters model) {
    return new VirtualPair(
        model.mass(Particle.HIGGS), model.mass(boson), new Widths(model).total(boson));
  }

  /** The mean of √λ (λ + 12 x₁x₂) over both Breit-Wigner shapes: 1 for a very heavy Higgs boson. */
  public double rate() {
    return rate((heavier, lighter) -> 1);
  }

  /** That mean with a correction that depends on the two masses. */
  double rate(DoubleBinaryOperator correction) {
    double start = angle(0);
    double sum = 0;
    for (int i = 0; i < HEAVIER_STEPS; i++) {
      double heavier = massAt((i + 0.5) / HEAVIER_STEPS, higgs);
      double area = areaBelow(room(heavier));
      double inner = 0;
      for (int k = 0; k < LIGHTER_STEPS; k++) {
        double lighter = massAt(start + (k + 0.5) / LIGHTER_STEPS * Math.PI * area);
        inner += factor(heavier, lighter) * correction.applyAsDouble(heavier, lighter);
      }
      sum += inner * area;
    }
    return 2 * areaBelow(higgs) * sum / (HEAVIER_STEPS * LIGHTER_STEPS);
  }

  public Masses draw(UniformRandomProvider random) {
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

  /** √λ (λ + 12 x₁x₂), which is at most 1. */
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
    return massAt(angle(0) + part * Math.PI * areaBelow(limit));
  }

  private double massAt(double angle) {
    return Math.sqrt(Math.max(0, mass * (mass + width * StrictMath.tan(angle))));
  }

  private double angle(double virtuality) {
    return StrictMath.atan((virtuality * virtuality - mass * mass) / (mass * width));
  }
}
