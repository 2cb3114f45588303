package org.alphorn.kernel.integration;

import java.util.Collection;

/**
 * One channel's estimate of its full-colour cross section.
 *
 * <p>Each trial contributes its weight w, which includes the channel's mean correction. A
 * candidate, drawn with probability p, adds w (ρ − 1) / p, where ρ is its own correction over the
 * mean one. The estimate is unbiased, and the few candidates have to measure only a small
 * difference. The card's bias is divided out of these sums.
 */
public final class CrossSectionEstimator {
  /** What is stored, under the names of the fields below. */
  public record State(
      long trials,
      long passed,
      long candidates,
      long outsidePdf,
      double sum,
      double squares,
      double candidateWeight,
      double correctedWeight,
      double fourthPowers) {}

  long trials;
  long passed;
  long candidates;

  /** Passing trials for which the PDF had to be extrapolated. */
  long outsidePdf;

  double sum;
  double squares;

  /** Σ w⁴, which version 1 of the files lacks. */
  double fourthPowers;

  /** Σ w/p and Σ ρ w/p over the candidates. */
  double candidateWeight;

  double correctedWeight;

  public static CrossSectionEstimator of(State state) {
    var estimator = new CrossSectionEstimator();
    estimator.trials = state.trials();
    estimator.passed = state.passed();
    estimator.candidates = state.candidates();
    estimator.outsidePdf = state.outsidePdf();
    estimator.sum = state.sum();
    estimator.squares = state.squares();
    estimator.candidateWeight = state.candidateWeight();
    estimator.correctedWeight = state.correctedWeight();
    estimator.fourthPowers = state.fourthPowers();
    return estimator;
  }

  public State state() {
    return new State(
        trials,
        passed,
        candidates,
        outsidePdf,
        sum,
        squares,
        candidateWeight,
        correctedWeight,
        fourthPowers);
  }

  /** Multiplies all weights. */
  public void scale(double factor) {
    sum *= factor;
    squares *= factor * factor;
    fourthPowers *= square(factor * factor);
  }

  public void add(CrossSectionEstimator other) {
    trials += other.trials;
    passed += other.passed;
    candidates += other.candidates;
    outsidePdf += other.outsidePdf;
    sum += other.sum;
    squares += other.squares;
    fourthPowers += other.fourthPowers;
    candidateWeight += other.candidateWeight;
    correctedWeight += other.correctedWeight;
  }

  public long trials() {
    return trials;
  }

  public long passed() {
    return passed;
  }

  public long outsidePdf() {
    return outsidePdf;
  }

  public long candidates() {
    return candidates;
  }

  /** Whether any candidate has had a corrected weight above zero. */
  public boolean hasSurvivor() {
    return correctedWeight > 0;
  }

  public double mean() {
    return trials == 0 ? 0 : sum / trials;
  }

  /** Returns the variance of the mean. */
  public double variance() {
    return trials < 2 ? 0 : Math.max(0, squares / trials - mean() * mean()) / (trials - 1);
  }

  /**
   * How many trials the variance of a sum over channels rests on: (Σ x²)² / Σ x⁴, where x is what a
   * trial adds to that sum. The quoted error is itself uncertain by a fraction 1 / (2 √this).
   */
  public static double effectiveTrials(Collection<CrossSectionEstimator> channels) {
    double second = 0;
    double fourth = 0;
    for (CrossSectionEstimator estimator : channels) {
      double norm = square(Math.max(1, (double) estimator.trials));
      second += estimator.squares / norm;
      fourth += estimator.fourthPowers / square(norm);
    }
    return fourth > 0 ? second * second / fourth : Double.POSITIVE_INFINITY;
  }

  /** The mean of ρ; 1 without candidates. */
  public double correction() {
    return candidates == 0 ? 1 : correctedWeight / candidateWeight;
  }

  /** Adds the weights of the trials that have passed the cuts, each with its bias in it. */
  void add(double[] weights, double[] bias, int count, double meanCorrection) {
    double first = 0;
    double second = 0;
    double fourth = 0;
    for (int trial = 0; trial < count; trial++) {
      double weight = weights[trial] * meanCorrection / bias[trial];
      first += weight;
      second += weight * weight;
      fourth += square(weight * weight);
    }
    passed += count;
    sum += first;
    squares += second;
    fourthPowers += fourth;
  }

  /** Corrects the contribution of a trial that became a candidate. */
  void correct(double trialWeight, double raisedWeight, double relativeCorrection, double bias) {
    double counted = trialWeight / bias;
    double corrected = counted + raisedWeight / bias * (relativeCorrection - 1);
    candidates++;
    sum += corrected - counted;
    squares += corrected * corrected - counted * counted;
    fourthPowers += square(corrected * corrected) - square(counted * counted);
    candidateWeight += raisedWeight;
    correctedWeight += raisedWeight * relativeCorrection;
  }

  private static double square(double x) {
    return x * x;
  }
}
