package org.alphorn.kernel.warmup;

import java.util.ArrayList;
import java.util.List;
import org.alphorn.kernel.config.Goal;
import org.alphorn.kernel.integration.TrialSummary;

/**
 * Decides how large each iteration of the warm-up is, when networks are trained, and when the
 * warm-up ends. It ends when its cost is a fair part of what the main run will cost, but not while
 * a few huge weights still make up the variance. Costs are counted in trials, never in seconds, so
 * that the outcome does not depend on the machine.
 */
public final class WarmUpSchedule {
  /**
   * What a checkpoint holds.
   *
   * @param size the trials of the next iteration
   * @param budget the trials that all iterations together may take
   * @param usefulIterations the iterations since the first that found a point within the cuts
   */
  public record State(
      List<TrialSummary> iterations,
      boolean trainsNetworks,
      double size,
      double budget,
      int usefulIterations) {}

  private static final int FIRST_MEAN_QUOTA = 32;

  private static final int MIN_FIRST_ITERATION = 1 << 15;

  private static final double GROWTH = 1.3;

  private static final int MIN_ITERATIONS = 8;

  private static final double BUDGET_FRACTION = 0.3;

  /** Larger iterations would train on stale points, and hold too many of them. */
  private static final double MAX_ITERATION = 1 << 21;

  private static final double MAX_MEAN_QUOTA = 1 << 9;

  /** More trials than these no longer improve a channel's sampling. */
  private static final double MAX_TRIALS_PER_CHANNEL = 1 << 20;

  /** With a smaller budget, networks do not earn what they cost to compile and train. */
  private static final double BUDGET_FOR_NETWORKS = 2_000_000;

  /** The tail of the weights is judged on so many of the latest iterations. */
  private static final int RECENT_ITERATIONS = 3;

  /** The tail is heavy if the variance of those iterations rests on fewer trials than this. */
  private static final double MIN_EFFECTIVE_TRIALS = 10;

  /** A heavy tail does not prolong the warm-up beyond so many trials. */
  private static final double BUDGET_FOR_TAIL = 6_000_000;

  private final Goal goal;
  private final int channels;
  private final List<TrialSummary> iterations = new ArrayList<>();
  private boolean trainsNetworks;
  private double size;
  private double budget = Double.POSITIVE_INFINITY;
  private int usefulIterations;

  WarmUpSchedule(Goal goal, int channels) {
    this.goal = goal;
    this.channels = channels;
    size = Math.max(MIN_FIRST_ITERATION, FIRST_MEAN_QUOTA * channels);
  }

  State state() {
    return new State(iterations(), trainsNetworks, size, budget, usefulIterations);
  }

  void restore(State state) {
    iterations.addAll(state.iterations());
    trainsNetworks = state.trainsNetworks();
    size = state.size();
    budget = state.budget();
    usefulIterations = state.usefulIterations();
  }

  List<TrialSummary> iterations() {
    return List.copyOf(iterations);
  }

  /** Returns the trials of all iterations so far. */
  long trials() {
    return iterations.stream().mapToLong(TrialSummary::trials).sum();
  }

  /** Returns how many trials the next iteration is to have. */
  double nextSize() {
    return goal.warmUpPoints().map(Long::doubleValue).orElse(size);
  }

  boolean trainsNetworks() {
    return trainsNetworks;
  }

  /**
   * Returns whether enough iterations have found points for the main run's cost to be predicted.
   */
  boolean hasSettled() {
    return usefulIterations >= MIN_ITERATIONS;
  }

  /**
   * Returns how many trials the whole warm-up will take, as far as one can tell before the next
   * iteration.
   */
  double expectedTrials() {
    return isFixed() || iterations.isEmpty() ? minTrials() : Math.max(minTrials(), budget);
  }

  /** Counts an iteration that found no point within the cuts. */
  void addEmpty(TrialSummary iteration) {
    add(iteration);
  }

  /**
   * Counts an iteration that found points, and returns whether the warm-up is done.
   *
   * @param mainRunTrials how many trials the main run is now expected to need
   */
  boolean addUseful(TrialSummary iteration, double mainRunTrials) {
    budget =
        isFixed()
            ? minTrials()
            : Math.min(BUDGET_FRACTION * mainRunTrials, MAX_TRIALS_PER_CHANNEL * channels);
    add(iteration);
    usefulIterations++;
    if (hasHeavyTail()) {
      // The prediction rests on the variance, so it is too low. Networks follow peaks that grids
      // cannot.
      budget = Math.max(budget, BUDGET_FOR_TAIL);
    }
    trainsNetworks |= hasSettled() && budget >= BUDGET_FOR_NETWORKS;
    return usefulIterations >= minIterations() && (isFixed() || trials() >= budget);
  }

  private void add(TrialSummary iteration) {
    iterations.add(iteration);
    size = Math.min(GROWTH * size, Math.max(MAX_ITERATION, MAX_MEAN_QUOTA * channels));
  }

  private boolean isFixed() {
    return goal.warmUpIterations().isPresent();
  }

  private int minIterations() {
    return goal.warmUpIterations().orElse(MIN_ITERATIONS);
  }

  private double minTrials() {
    return trials() + nextSize() * Math.max(1, minIterations() - usefulIterations);
  }

  private boolean hasHeavyTail() {
    int count = iterations.size();
    return goal.checksTails()
        && !isFixed()
        && hasSettled()
        && TrialSummary.effectiveTrials(iterations.subList(count - RECENT_ITERATIONS, count))
            < MIN_EFFECTIVE_TRIALS;
  }
}
