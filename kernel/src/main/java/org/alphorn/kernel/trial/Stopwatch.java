package org.alphorn.kernel.trial;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Where a thread's time goes. It is reported, and never decides anything. */
public final class Stopwatch {
  /** What a trial passes through. */
  public enum Stage {
    /** Random numbers, the network and the grid. */
    SAMPLING("sampling"),
    PHASE_SPACE("phaseSpace"),
    CUTS("cuts"),
    /** The parton densities, with the scale and α_s. */
    PARTON_DENSITIES("partonDensities"),
    AMPLITUDE("amplitude"),
    UNWEIGHTING("unweighting"),
    FULL_COLOUR("exactWeight");

    /** The stage's name in the result. */
    private final String label;

    Stage(String label) {
      this.label = label;
    }
  }

  private final long[] nanoseconds = new long[Stage.values().length];
  private long last = System.nanoTime();

  /** Gives a stage the time since the last call. */
  @SuppressWarnings("EnumOrdinal") // A map would box each reading.
  public void lap(Stage stage) {
    long now = System.nanoTime();
    nanoseconds[stage.ordinal()] += now - last;
    last = now;
  }

  public static Stopwatch of(List<Long> nanoseconds) {
    var stopwatch = new Stopwatch();
    Arrays.setAll(stopwatch.nanoseconds, nanoseconds::get);
    return stopwatch;
  }

  /** Returns the time of each stage, in the order of {@link Stage}. */
  public List<Long> nanoseconds() {
    return Arrays.stream(nanoseconds).boxed().toList();
  }

  public void add(Stopwatch other) {
    for (int stage = 0; stage < nanoseconds.length; stage++) {
      nanoseconds[stage] += other.nanoseconds[stage];
    }
  }

  @SuppressWarnings("EnumOrdinal")
  public Map<String, Double> seconds() {
    Map<String, Double> seconds = new LinkedHashMap<>();
    for (Stage stage : Stage.values()) {
      seconds.put(stage.label, nanoseconds[stage.ordinal()] / 1e9);
    }
    return seconds;
  }
}
