package org.alphorn.kernel.execution;

/** The time that a run has spent on its warm-up, and on all that came after it. */
public record StageTimes(Clocks warmUp, Clocks generation) {
  public static final StageTimes NONE = new StageTimes(new Clocks(0, 0), new Clocks(0, 0));

  public StageTimes plus(StageTimes other) {
    return new StageTimes(warmUp.plus(other.warmUp), generation.plus(other.generation));
  }
}
