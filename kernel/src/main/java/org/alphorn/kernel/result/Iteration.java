package org.alphorn.kernel.result;

import java.util.Collection;
import java.util.List;
import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Encoder;
import org.alphorn.kernel.unweighting.Tally;

/**
 * What some trials gave, such as those of one step of the warm-up.
 *
 * @param passed the trials within the cuts
 * @param effectiveTrials those that the error rests on; see {@link Tally#effectiveTrials}
 */
public record Iteration(
    long trials, long passed, double crossSectionPb, double errorPb, double effectiveTrials) {
  public static Iteration of(Collection<Tally> tallies) {
    Estimate estimate = Estimate.of(tallies);
    return new Iteration(
        tallies.stream().mapToLong(Tally::trials).sum(),
        tallies.stream().mapToLong(Tally::passed).sum(),
        estimate.value(),
        estimate.error(),
        Tally.effectiveTrials(tallies));
  }

  /** The trials that the error of some iterations rests on, if all their trials are pooled. */
  public static double effectiveTrials(List<Iteration> iterations) {
    double second = 0;
    double fourth = 0;
    for (Iteration each : iterations) {
      double squares = StrictMath.pow((double) each.trials * each.errorPb, 2);
      second += squares;
      fourth += squares * squares / each.effectiveTrials;
    }
    return fourth > 0 ? second * second / fourth : Double.POSITIVE_INFINITY;
  }

  public static Iteration read(Decoder in) {
    return new Iteration(
        in.count(),
        in.count(),
        in.number(),
        in.number(),
        in.since(2) ? in.number() : Double.POSITIVE_INFINITY);
  }

  public void write(Encoder out) {
    out.count(trials);
    out.count(passed);
    out.number(crossSectionPb);
    out.number(errorPb);
    out.number(effectiveTrials);
  }
}
