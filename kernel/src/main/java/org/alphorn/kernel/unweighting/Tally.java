package org.alphorn.kernel.unweighting;

import java.util.Collection;
import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Encoder;

/**
 * One channel's estimate of its exact cross section.
 *
 * <p>Each trial contributes its weight w, which holds the channel's typical exact factor. A
 * candidate, drawn with probability p, adds w (ρ − 1) / p, where ρ is its own exact factor over the
 * typical one. The mean is exact, and the few candidates have to measure only a small correction. A
 * bias is taken out of these sums.
 */
public final class Tally {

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

  double exactWeight;

  public static Tally read(Decoder in) {
    var tally = new Tally();
    tally.trials = in.count();
    tally.passed = in.count();
    tally.candidates = in.count();
    tally.outsidePdf = in.count();
    tally.sum = in.number();
    tally.squares = in.number();
    tally.candidateWeight = in.number();
    tally.exactWeight = in.number();
    tally.fourthPowers = in.since(2) ? in.number() : 0;
    return tally;
  }

  public void write(Encoder out) {
    out.count(trials);
    out.count(passed);
    out.count(candidates);
    out.count(outsidePdf);
    out.number(sum);
    out.number(squares);
    out.number(candidateWeight);
    out.number(exactWeight);
    out.number(fourthPowers);
  }

  /** Multiplies all weights. */
  public void scale(double factor) {
    sum *= factor;
    squares *= factor * factor;
    fourthPowers *= square(factor * factor);
  }

  public void add(Tally other) {
    trials += other.trials;
    passed += other.passed;
    candidates += other.candidates;
    outsidePdf += other.outsidePdf;
    sum += other.sum;
    squares += other.squares;
    fourthPowers += other.fourthPowers;
    candidateWeight += other.candidateWeight;
    exactWeight += other.exactWeight;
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

  /** Whether any candidate has had an exact weight above zero. */
  public boolean hasSurvivor() {
    return exactWeight > 0;
  }

  public double mean() {
    return trials == 0 ? 0 : sum / trials;
  }

  /** Of the mean. */
  public double variance() {
    return trials < 2 ? 0 : Math.max(0, squares / trials - mean() * mean()) / (trials - 1);
  }

  /**
   * How many trials the variance of a sum over channels rests on: (Σ x²)² / Σ x⁴, where x is what a
   * trial adds to that sum. The quoted error is itself uncertain by a part 1 / (2 √this).
   */
  public static double effectiveTrials(Collection<Tally> channels) {
    double second = 0;
    double fourth = 0;
    for (Tally tally : channels) {
      double norm = square(Math.max(1, (double) tally.trials));
      second += tally.squares / norm;
      fourth += tally.fourthPowers / square(norm);
    }
    return fourth > 0 ? second * second / fourth : Double.POSITIVE_INFINITY;
  }

  /** The mean of ρ; 1 without candidates. */
  public double correction() {
    return candidates == 0 ? 1 : exactWeight / candidateWeight;
  }

  /** Adds the weights of the trials that have passed the cuts, each with its bias in it. */
  void add(double[] weights, double[] bias, int count, double typicalFactor) {
    double first = 0;
    double second = 0;
    double fourth = 0;
    for (int trial = 0; trial < count; trial++) {
      double weight = weights[trial] * typicalFactor / bias[trial];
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
  void correct(double trialWeight, double raisedWeight, double relativeFactor, double bias) {
    double counted = trialWeight / bias;
    double corrected = counted + raisedWeight / bias * (relativeFactor - 1);
    candidates++;
    sum += corrected - counted;
    squares += corrected * corrected - counted * counted;
    fourthPowers += square(corrected * corrected) - square(counted * counted);
    candidateWeight += raisedWeight;
    exactWeight += raisedWeight * relativeFactor;
  }

  private static double square(double x) {
    return x * x;
  }
}
