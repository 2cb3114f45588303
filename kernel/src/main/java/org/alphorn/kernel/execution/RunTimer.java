package org.alphorn.kernel.execution;

import java.util.Optional;

/** Times a run. The times are reported, and never decide anything. */
public final class RunTimer {
  private final Clocks start;
  private final StageTimes earlier;
  private Optional<Clocks> endOfWarmUp = Optional.empty();

  /**
   * Starts now.
   *
   * @param setUp what building the physics took, which counts towards the warm-up
   * @param earlier the times before a resumption
   */
  public RunTimer(Clocks setUp, StageTimes earlier) {
    start = Clocks.now().minus(setUp);
    this.earlier = earlier;
  }

  public void endWarmUp() {
    endOfWarmUp = Optional.of(Clocks.now());
  }

  /** Returns the times up to now. */
  public StageTimes times() {
    Clocks now = Clocks.now();
    Clocks middle = endOfWarmUp.orElse(now);
    return earlier.plus(new StageTimes(middle.minus(start), now.minus(middle)));
  }

  /** Returns the CPU time that the process had used before the run. */
  public double cpuSecondsBefore() {
    return start.cpu();
  }
}
